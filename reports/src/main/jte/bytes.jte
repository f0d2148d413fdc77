@import org.meshaudit.reports.internal.story.Exhibit
@param Exhibit exhibit
<h4>The telling bytes</h4>
<p>${exhibit.caption()}</p>
<div class="dumps">
  @for(Exhibit.Dump dump : exhibit.dumps())
    <figure>
      <figcaption>${dump.heading()}</figcaption>
      @for(Exhibit.Dump.Line line : dump.lines())
        <div class="hex"><span>${line.address()}</span>@for(Exhibit.Dump.Cell cell : line.cells()) @if(cell.isMarked())<mark>${cell.hex()}</mark>@else${cell.hex()}@endif@endfor</div>
      @endfor
    </figure>
  @endfor
</div>
