@import java.util.List
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.TimeLine
@param TimeLine line
!{TimeLine.Seconds axis = line.axis();}
<section id="chains">
  <h2>Who could be followed</h2>
  <p class="note">Each track is one device and each bar one of its addresses. Time counts from the start of the earliest track.@if(line.isCut()) Not all is drawn: report.json has every chain whole.@endif</p>
  <div class="sideways">
    <div class="tracks">
      <svg class="plot" height="22" aria-hidden="true">
        <line class="axis" x1="0" x2="100%" y1="21" y2="21"/>
        @for(long tick : axis.ticks())
          <line class="axis" x1="${axis.percent(tick)}" x2="${axis.percent(tick)}" y1="16" y2="21"/>
          <text x="${axis.percent(tick)}" y="12" text-anchor="${tick == 0 ? "start" : "middle"}">${Numbers.count(tick)} s</text>
        @endfor
      </svg>
      @for(TimeLine.Track track : line.shown())
        <figure class="track ${track.tone().toString()}">
          <figcaption>${track.title()} <span class="note">${track.evidence()}</span></figcaption>
          @for(List<TimeLine.Stretch> lane : track.lanes())
            <svg class="plot" height="22" role="img">
              <line x1="${axis.percent(track.from())}" x2="${axis.percent(track.to())}" y1="11" y2="11"/>
              @for(TimeLine.Stretch stretch : lane)
                <rect x="${axis.percent(stretch.from())}" width="${axis.width(stretch)}" y="2" height="18" rx="3"><title>${stretch.label()}</title></rect>
                <text x="${axis.percent(stretch.from())}" dx="4" y="15">${axis.label(stretch)}</text>
              @endfor
            </svg>
          @endfor
        </figure>
      @endfor
    </div>
  </div>
</section>
