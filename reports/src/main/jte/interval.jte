@import org.meshaudit.games.Verdict
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.page.Scale
@param CheckResult check
@param Scale scale
<svg class="plot ${check.verdict().toString()}" height="24" role="img" aria-label="Advantage ${Numbers.estimate(check.advantage().estimate())} in ${Numbers.interval(check.advantage())}, epsilon ${Numbers.exact(check.epsilon())}">
  <rect class="beyond" x="${scale.percent(check.epsilon())}" width="${scale.percentAbove(check.epsilon())}" height="24"></rect>
  <line class="axis" x1="0" x2="0" y2="24"></line>
  <line class="epsilon" x1="${scale.percent(check.epsilon())}" x2="${scale.percent(check.epsilon())}" y2="24"></line>
  <line class="bar" x1="${scale.percent(check.advantage().lower())}" x2="${scale.percent(check.advantage().upper())}" y1="12" y2="12"></line>
  <svg x="${scale.percent(check.advantage().estimate())}" y="12">
    @if(check.verdict() == Verdict.FAIL)
      <path class="mark" d="M0-6 6 0 0 6-6 0z"></path>
    @elseif(check.verdict() == Verdict.KNOWN_LIMIT)
      <path class="mark hollow" d="M0-6 6 5-6 5z"></path>
    @else
      <circle class="mark ${check.verdict() == Verdict.PASS ? "" : "hollow"}" r="4"></circle>
    @endif
  </svg>
</svg>
