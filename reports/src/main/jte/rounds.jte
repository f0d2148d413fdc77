@import java.util.List
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.story.RoundEvent
@import org.meshaudit.reports.internal.story.Story
@param Story story
<h4>Round by round</h4>
@for(RoundEvent.Mark mark : story.marks())
  <p class="event legend ${mark.name()}"><b>${mark.sign()}</b> ${mark.meaning()}</p>
@endfor
<table class="rounds">
  <thead>
    <tr>
      <th scope="col">Round</th>
      @for(String world : story.worlds())
        <th scope="col">${world}</th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(Story.Row row : story.rows())
      @if(row.omitted() > 0)
        <tr><td class="note" colspan="${1 + story.worlds().size()}">${Numbers.counted(row.omitted(), "more round")}</td></tr>
      @endif
      <tr>
        <th scope="row">${row.round()} <small>${row.time()}</small></th>
        @for(List<RoundEvent> cell : row.cells())
          <td>
            @for(RoundEvent event : cell)
              <p class="event ${event.mark().name()}"><b>${event.mark().sign()}</b> ${event.text()}</p>
            @endfor
          </td>
        @endfor
      </tr>
    @endfor
    @if(story.omitted() > 0)
      <tr><td class="note" colspan="${1 + story.worlds().size()}">${Numbers.counted(story.omitted(), "more round")}</td></tr>
    @endif
  </tbody>
</table>
