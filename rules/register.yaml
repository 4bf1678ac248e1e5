# How an asset register's columns are found. Case, spaces and punctuation are ignored, and earlier names are preferred.
register:
  # The first of these that it has is the tag. Any other that tells the assets apart gives an alias.
  tag: [tag, asset tag, tag number, tag no, equipment tag, technical id, techidentno, tidnr, assetnum, asset number, asset no, asset id, asset,
    equnr, equipment, equipment number, equipment no, equipment id, component id, plant item, tplnr, functional location, functional loc,
    func loc, floc, location]
  location: [tplnr, functional location, functional loc, func loc, floc, location]
  description: [description, asset description, equipment description, eqktx, description of technical object, asset name, equipment name,
    name, pltxt, functional location description]
  location_description: [description of functional location, functional location description, location description, pltxt]
  # A row with any of these is a piece of equipment, not a place.
  maker: [manufacturer, herst, maker, make, serial number, serialnum, serial no, sernr, model number]
  type: [type, asset type, assettype, equipment type, object type, eqart, equipment class, asset class, class, classification, category]
  parent: [parent, parent asset, parent tag, parent equipment, superord equipment, superordinate equipment, superord equip,
    superior equipment, hequi, tplma, superior functional location, sup funct loc]
  system: [system, systems, plant system, system name, system description]
  criticality: [criticality, asset criticality, criticality rating, abc indicator, abc indic, abckz, abc, priority]
  status: [status, asset status, system status]
  criticalities:
    high: [high, h, a, critical, very high, vital, essential, "1"]
    medium: [medium, med, m, b, important, moderate, "2"]
    low: [low, l, c, d, very low, non critical, not critical, run to failure, rtf, "3", "4", "5"]
  retired: [decommissioned, retired, scrapped, disposed, inactive, inak, dlfl, removed]
