@import org.meshaudit.reports.internal.plot.Axis
@import org.meshaudit.reports.internal.plot.Chart
@import org.meshaudit.reports.internal.plot.Series
@param Chart chart
!{Axis x = chart.horizontal(); Axis y = chart.vertical();}
<figure class="chart">
<figcaption>${chart.title()}</figcaption>
<svg viewBox="0 0 400 270" role="img" aria-label="${chart.title()}: ${chart.yLabel()} against ${chart.xLabel()}">
@for(double tick : x.ticks())
<line class="grid" x1="${x.pixel(tick)}" x2="${x.pixel(tick)}" y1="${y.from()}" y2="${y.to()}"></line>
<text x="${x.pixel(tick)}" y="${y.from() + 16}" text-anchor="middle">${Axis.label(tick)}</text>
@endfor
@for(double tick : y.ticks())
<line class="grid" x1="${x.from()}" x2="${x.to()}" y1="${y.pixel(tick)}" y2="${y.pixel(tick)}"></line>
<text x="${x.from() - 6}" y="${y.pixel(tick)}" dy="4" text-anchor="end">${Axis.label(tick)}</text>
@endfor
<text x="220" y="263" text-anchor="middle">${chart.xLabel()}</text>
<text transform="translate(12 120) rotate(-90)" text-anchor="middle">${chart.yLabel()}</text>
@for(Series series : chart.series())
<g class="c${series.colour()}">
@if(series.mark() != Series.Mark.PUBLISHED)
<polyline class="${series.cssClass()}" points="${series.polyline(x, y)}"></polyline>
@endif
@for(Series.Point point : series.dots())
<circle class="${series.cssClass()}" cx="${x.pixel(point.x())}" cy="${y.pixel(point.y())}" r="${series.radius()}"><title>${series.label()}: ${Axis.label(point.y())} at ${Axis.label(point.x())}</title></circle>
@endfor
</g>
@endfor
</svg>
<ul class="keys">
@for(Series series : chart.series())
<li><span class="c${series.colour()}" aria-hidden="true">${series.symbol()}</span> ${series.label()}</li>
@endfor
</ul>
</figure>
