package org.meshaudit.cli.internal.audit;

import java.util.List;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.reports.internal.Provenance;

/** What an audit starts from. Only one that is resumed has {@code finished} checks. */
record AuditStart(Plan plan, Provenance provenance, List<CheckResult> finished) {}
