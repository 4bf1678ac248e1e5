# Maintenance work. `remedy` says what completed work restores: replace (the thing and its parts), repair (the thing)
# or none (the default). CASUAL words are work only in a work order; in prose they are ordinary words.
actions:
  - id: action.replace
    remedy: replace
    verbs: [replace, renew, change out, swap, swap out, exchange, change over, retube, put in, rebelt]
    nouns: [replacement, renewal, change out]
  - {id: action.change, remedy: replace, classes: [CASUAL], verbs: [change, fit], nouns: [change]}
  - id: action.overhaul
    remedy: replace
    verbs: [overhaul, rebuild, refurbish, recondition, rewind]
    nouns: [overhaul, rebuild, refurbishment]
  - id: action.install
    remedy: replace
    verbs: [install, reinstall, refit, remount, retrofit]
    nouns: [installation, reinstallation]
    terms: [new]
  - id: action.repair
    remedy: repair
    verbs: [repair, fix, rectify, mend, rework, patch, reseal, repack, reweld, weld, weld up, rewire, reterminate, resolder,
      straighten, reline, remachine, lap, regrind, reshim, resocket, rebush, reattach, reconnect, line bore, sleeve, regas, seal,
      splice, resplice, vulcanise, vulcanize, braze, solder, regasket, recoat, relag, dress, unjam, build back up, remake, repipe,
      restake, resleeve, retap, helicoil, weld repair, plug off, splice in, relug, reland, recouple, resurface, seal weld,
      burnish]
    nouns: [repair, rework, weld repair, rectification, tube plugging, rewelding, burnishing]
    terms: [plugged, remade, removed from service by plugging, preventively plugged, plugged and stabilized]
  - id: action.adjust
    remedy: repair
    verbs: [adjust, readjust, align, realign, balance, rebalance, tighten, retighten, torque, retorque, retension, tune, groom, shim,
      nip up, snug up, snug, laser align, retrack, reposition, retune]
    nouns: [adjustment, realignment, retorque, tuning]
  - {id: action.calibrate, remedy: repair, verbs: [calibrate, recalibrate], nouns: [calibration, recalibration]}
  - id: action.clean
    remedy: repair
    verbs: [clean, clean out, clean up, flush, wash, backwash, unblock, unclog, descale, blow out, vacuum out, degrease, purge, desilt,
      derag, de rag, backflush, hydroblast, hydrojet, hydrolance, hose out, dig out, rod out, unbog, decoke, blow down, wipe down,
      wipe up, wipe off, wipe clean, punch out, brush out, wash down]
    nouns: [cleaning, flush, clean out]
  - id: action.replenish
    remedy: repair
    verbs: [top up, top off, refill, recharge, replenish, lubricate, relubricate, grease, regrease, reoil, relube]
    nouns: [top up, greasing]
  - id: action.modify
    verbs: [modify, redesign, upgrade, reroute, relocate, reinforce, fabricate]
    nouns: [modification, upgrade, design change, relocation, rerouting]
  - id: action.inspect
    classes: [LOOKING]
    verbs: [inspect, reinspect, examine, check, recheck, troubleshoot, trouble shoot, diagnose, disassemble, dismantle, borescope,
      resample, ndt, walk down, look at, look over, scan, eyeball]
    nouns: [ut, inspection, examination, check, troubleshooting, disassembly, ndt, failure analysis, walkdown, thermography,
      vibration analysis, exam, nde, reinspection, radiography]
  - id: action.test
    classes: [LOOKING]
    verbs: [test, retest, megger, pressure test, load test, leak test, crack test, hydrotest, function test, stroke test, test run,
      bump test]
    nouns: [test, testing, retest, leak test, pressure test, surveillance test, surveillance testing, post maintenance test,
      post maintenance testing, leak rate test, leak rate testing, diagnostic test, hydro, hydrotest, test run, stroke test, load test,
      function test, functional test, leak check, run test, trial run, retesting, post maintenance retest]
  - {id: action.investigate, classes: [LOOKING, CASUAL], verbs: [investigate, sample, analyse, analyze, audit, measure, measure up, monitor, assess, survey], nouns: [audit, investigation, sample]}
  - {id: action.surveillance, classes: [LOOKING, CASUAL], nouns: [surveillance]}
  - {id: action.service, classes: [CASUAL], verbs: [service], nouns: [service, servicing, maintenance]}
  - {id: action.put_back, classes: [CASUAL], nouns: [restoration]}
  # Steps of a job, which by themselves put nothing right
  - {id: action.prepare, verbs: [grind out, reprime, fill and vent], nouns: [fill and vent, reassembly], terms: [filled and vented]}
  - {id: action.restore, remedy: repair, classes: [CASUAL], verbs: [secure, free, free up, clear, correct, reset, fill, bleed, prime, boost, tension, set up, jump start, reboot], nouns: [set up]}
  - {id: action.remove, verbs: [remove], nouns: [removal]}
  - id: action.handle
    classes: [CASUAL]
    verbs: [connect, connect up, disconnect, supply, assemble, reassemble, isolate, deisolate, disable, activate, make up, drill out,
      rerun, rotate, wire, mount, paint, strip, order, purchase, restock, attach, add, build, erect, drain, cover, extend, cut off, skim, tidy, commission, break apart, move, put, send, update, trace, pull]
