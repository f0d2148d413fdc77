@import org.meshaudit.reports.internal.story.TellingBytes
@param TellingBytes exhibit
<h4>The telling bytes</h4>
<p>${exhibit.caption()}</p>
<div class="dumps">
  @for(TellingBytes.Dump dump : exhibit.dumps())
    <figure>
      <figcaption>${dump.heading()}</figcaption>
      @for(TellingBytes.Dump.Line line : dump.lines())
        <div class="hex"><span>${line.address()}</span>@for(TellingBytes.Dump.Cell cell : line.cells()) @if(cell.isMarked())<mark>${cell.hex()}</mark>@else${cell.hex()}@endif@endfor</div>
      @endfor
    </figure>
  @endfor
</div>
