# The columns that every family has. docs/catalogs.md describes the format.
first:
  vendor: {label: Vendor, kind: text, required: true, aliases: [manufacturer, maker, brand]}
  series: {label: Series, kind: text}
  part_number:
    label: Part number
    kind: text
    required: true
    aliases: [model, model number, model no, part, part no, p/n]

last:
  source: {label: Source, kind: text}
  warning: {label: Warning, kind: text}
  ratings_confirmed: {label: Unusual figures are confirmed, kind: flag}

# What the catalog adds to each part. Rules see only the last of them.
joined:
  origin: {label: Imported from, kind: text}
  replaces: {label: Replaces a shipped part, kind: flag}
  price: {label: Price}
  currency: {label: Currency, kind: text}
  priced_as: {label: Order code that the price is for, kind: text}
  stock: {label: Stock, zero_allowed: true}
  in_stock: {label: In stock, kind: flag}
  lead_time: {label: Lead time, unit: days, zero_allowed: true}
  part_lead_time: {label: Lead time of the part alone, unit: days, zero_allowed: true}
  guide: {label: Runs on, kind: text}
  guide_price: {label: Price a metre of what it runs on}
  guide_currency: {label: Currency of that price, kind: text}
  guide_stock: {label: Stock of what it runs on, zero_allowed: true}
  guide_lead_time: {label: Lead time of what it runs on, unit: days, zero_allowed: true}
  implausible_figure: {label: Figure that no real part has, kind: text}
