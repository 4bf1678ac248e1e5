# Words about the order itself. Each class is a kind of remark (see docs/states.md):
#   DUPLICATE  closing it closes nothing, and cancelling it takes back what it said
#   ERROR      it reports nothing, once cancelled or closed
#   NOT_DONE   closing it does not close its faults
#   NO_HELP    its work clears nothing
#   TEMPORARY  its work leaves the asset degraded
words:
  - id: remark.duplicate
    classes: [REMARK, DUPLICATE, BREAK, BOUNDARY]
    terms: [duplicate, duplicated, duplicates, duplicate of, already reported, already raised, already logged, already covered,
      covered by, covered under, covered on, superseded, superseded by, merged with, merged into, raised twice, entered twice,
      double up, double entry, same as work order, rolled into, tracked on, tracked under, dup of, dupe of]
  - id: remark.not_reproduced # no remark, though it holds the word for one
    classes: [BREAK, BOUNDARY]
    terms: [could not duplicate, cannot duplicate, unable to duplicate, couldn't duplicate, not duplicated, could not be duplicated]
  - id: remark.error
    classes: [REMARK, ERROR, BREAK, BOUNDARY]
    terms: [in error, by mistake, wrong tag, wrong asset, wrong equipment, wrong unit, wrong machine, wrong location, wrong pump,
      wrong tag number, incorrect tag, incorrect asset, test entry, test record, data entry error, entry error, disregard,
      false report, erroneous entry]
  - id: remark.not_done
    classes: [REMARK, NOT_DONE, BREAK, BOUNDARY]
    terms: [not done, no work done, no work performed, no work carried out, work not done, work not performed, not carried out,
      no action taken, no repair made, no repairs made, no repair done, not fixed, not resolved, unresolved, left as is,
      left as found, no parts, no spares, no parts available, no spares available, parts not available, parts unavailable,
      not in stock, out of stock, none in stock, on order, on back order, backordered, parts ordered, awaiting parts, awaiting spares,
      waiting on parts, waiting for parts, waiting on spares, waiting for spares, awaiting material, waiting on material, no budget,
      no funds, no access, ran out of time, out of time, rescheduled, follow up raised, follow up work order, follow on work order,
      new work order, separate work order, work order raised, work order written, raised work order, raised a work order,
      wrote work order, work request raised, work request written, notification raised, run to failure, fault remains,
      problem remains, issue remains, defect remains, carried over, administratively closed, closed administratively, not approved,
      request denied, unable to repair, could not repair, cannot repair, could not be repaired, quote requested, awaiting quote,
      test aborted, transferred to work order, closed to work order, moved to work order, raised under work order]
  - id: remark.no_help
    classes: [REMARK, NO_HELP, BREAK, BOUNDARY]
    terms: [no improvement, no better, no help, no joy, no luck, no difference, made no difference, made no change, to no avail, didn't help,
      did not help, hasn't helped, has not helped, didn't fix it, did not fix it, didn't fix, did not fix, did not cure, didn't cure,
      did not solve, didn't solve, did not resolve, didn't resolve, same problem, same result, same fault, same as before, just as bad,
      without success, unsuccessful, unsuccessfully, problem persists, fault persists, issue persists, still the same, still there, not improved]
  - id: remark.temporary
    classes: [REMARK, TEMPORARY, BREAK, BOUNDARY]
    terms: [for now, for the time being, as a stopgap, stopgap, stop gap, band aid, bandaid, jury rigged, jerry rigged, bush fix,
      to get us by, to get by, to get us through]
