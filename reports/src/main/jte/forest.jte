@import java.util.List
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.page.Page
@import org.meshaudit.reports.internal.page.Scale
@param PublishedAudit audit
@param List<CheckResult> checks
!{Scale scale = Scale.of(checks);}
<details id="forest">
  <summary>Every advantage against its epsilon</summary>
  <p class="note">The bar is the interval and the mark is the estimate. A check fails if its bar leaves 0, and passes if the bar ends before the shading, which starts at epsilon. Away from 0 the axis is logarithmic.</p>
  <div class="forest">
    <div class="row head" aria-hidden="true">
      <span>check</span><span>verdict</span>
      <svg class="plot" height="20">
        @for(double tick : scale.ticks())
          <text x="${scale.percent(tick)}" y="14" text-anchor="middle">${Numbers.exact(tick)}</text>
        @endfor
      </svg>
      <span class="figure">interval</span><span class="figure">trials</span>
    </div>
    @for(CheckResult check : checks)
      <div class="row">
        <a href="#${Page.anchor(check.id())}">${check.id()}</a>
        <span>@template.badge(check.verdict())@if(audit.acceptance(check).isPresent())<small>accepted</small>@elseif(!audit.report().isClaimed(check))<small>not claimed</small>@endif</span>
        @if(!check.searched().isEmpty())
          <span class="plot note">nothing found</span>
          <span class="figure"></span>
          <span class="figure">${Numbers.count(check.trials())}</span>
        @elseif(!check.looks().isEmpty())
          @template.interval(check, scale)
          <span class="figure">${Numbers.interval(check.advantage())}</span>
          <span class="figure">${Numbers.count(check.trials())}</span>
        @endif
      </div>
    @endfor
  </div>
</details>
