@import org.meshaudit.reports.internal.Plain
@import org.meshaudit.reports.internal.page.Diagram
@param Diagram diagram
<h4>The graph</h4>
<p class="note">Circles are honest and squares are malicious. A dashed link is there in some rounds only. An arrow marks a party that the adversary gives frames to.</p>
<svg class="graph" viewBox="0 0 ${Diagram.WIDTH} ${diagram.height()}" role="img" aria-label="The parties and their links, as the rounds below list them">
  @for(Diagram.Line line : diagram.lines())
    <line class="${line.isLasting() ? "lasting" : "passing"}" x1="${line.from().x()}" y1="${line.from().y()}" x2="${line.to().x()}" y2="${line.to().y()}"></line>
  @endfor
  @for(Diagram.Node node : diagram.nodes())
    @if(node.isFed())
      <path d="M${node.x() - 26} ${node.y() - 26}l17 17m-8 0h8v-8"></path>
    @endif
    @if(node.party().isHonest())
      <circle cx="${node.x()}" cy="${node.y()}" r="9"></circle>
    @else
      <rect x="${node.x() - 9}" y="${node.y() - 9}" width="18" height="18"></rect>
    @endif
    <text x="${node.x()}" y="${node.y() + 25}" text-anchor="middle">${Plain.cut(node.party().name(), 12)}</text>
  @endfor
</svg>
