@import org.meshaudit.reports.internal.story.TellingBytes
@param TellingBytes exhibit
<details open="${exhibit.hasMarks()}">
  <summary>The telling bytes. <span>${exhibit.caption()}</span></summary>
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
</details>
