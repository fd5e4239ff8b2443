// The calculation report. All text arrives as data; only the formulas, which hold no user's text, are evaluated.
#let data = json(bytes(sys.inputs.data))
#let (words, summary) = (data.words, data.summary)

#let (page-width, results-width, pad) = (180mm, 40mm, 3mm)
#let working-width = page-width - results-width - 2 * pad
#let inks = (ok: rgb("#17662f"), oversized: rgb("#8a5a00"), fails: rgb("#c40000"))
#let grey = luma(85)
#let serif = ("New Computer Modern", "DejaVu Sans")

#set document(title: summary.kind + if summary.title != "" { " – " + summary.title })
#set text(font: serif, size: 10pt, lang: data.lang, hyphenate: false)
#set par(leading: 0.5em, spacing: 0.55em)

#let qty(number, unit) = {
  text(font: serif, number)
  if number != "" and unit not in ("", "°") { h(0.2em) }
  let power = unit.match(regex("(⁻¹|²|³|⁴)$"))
  if power == none { text(font: serif, unit) } else {
    math.attach(text(font: serif, unit.slice(0, power.start)), tr: ("⁻¹": $-1$, "²": $2$, "³": $3$, "⁴": $4$).at(power.text))
  }
}
#let maths(source) = eval(source, mode: "math", scope: (qty: qty))
#let tall(source) = text(top-edge: "bounds", bottom-edge: "bounds", maths("display(" + source + ")"))
#let rich(runs) = for run in runs {
  if type(run) == str { run } else {
    math.equation(math.attach(math.italic(run.base), br: if run.index != "" { math.upright(run.index) }))
  }
}
#let small(body) = text(size: 8.5pt, fill: grey, body)
#let tag(word) = h(0.4em) + box(
  stroke: 0.4pt + inks.oversized, radius: 2pt, inset: (x: 2.5pt), outset: (y: 2pt),
  text(size: 8pt, fill: inks.oversized, word),
)
#let verdict(row) = text(fill: inks.at(row.status), ..if row.status == "fails" { (weight: "bold", size: 0.85em) }, row.verdict)
// A word too long for its cell may break anywhere.
#let breakable(body) = {
  show regex("\S{18,}"): word => word.text.clusters().map(box).join()
  body
}

// Each side of an equation stays on one line if it can, else breaks between terms, else loses its fraction bars.
#let equation(sides) = context par(leading: 0.75em, hanging-indent: 1.5em, {
  let room = working-width - 2.5em.to-absolute() - 4mm
  for (index, terms) in sides.enumerate() {
    let lead = if index > 0 { "= " } else { "" }
    let source = lead + terms.map(term => term.first()).join(" ")
    let whole = tall(source)
    // Measuring is slow, and no source this short comes near the width of a line.
    if source.len() < 190 or measure(whole).width <= room { box(whole) } else {
      for (place, (stacked, flat)) in terms.enumerate() {
        let lead = if place == 0 { lead } else { "zws " }
        let term = tall(lead + stacked)
        if measure(term).width <= room { box(term) } else { maths(lead + flat) }
      }
    }
    [ ]
  }
})

#let step(working, result, keep: false) = block(breakable: false, sticky: keep, spacing: 2.9mm, grid(
  columns: (page-width - results-width, results-width), inset: (x: pad), align: (left, left + bottom), working, result,
))

#let show-value(row) = step({
  grid(columns: (1fr, auto), gutter: 2mm, {
    rich(row.label)
    for mark in row.marks { tag(mark) }
    if row.source != none { small([ – ] + rich(row.source)) }
  }, text(size: 6.5pt, font: "DejaVu Sans Mono", fill: luma(130), row.name))
  if row.working.len() > 0 { block(inset: (left: 4mm), above: 2mm, equation(row.working)) }
}, text(
  fill: if "tried" in row { grey } else { black },
  if row.result != none { maths(row.result) } else { row.word },
), keep: row.departure != none) + if row.departure != none {
  step(block(inset: (left: 4mm), small(emph(words.departure + ": ") + rich(row.departure))), none)
}

#let show-check(row) = step(block(stroke: (left: 1.5pt + inks.at(row.status)), inset: (left: 2.5mm), outset: (y: 1mm), {
  strong(words.check + ": ")
  row.relations.map(relation => box(maths(relation))).join([; ])
  for mark in row.marks { tag(mark) }
  for remark in row.remarks { [ ]; small([(] + rich(remark) + [)]) }
}), verdict(row))

#let show-rejected(row) = block(width: page-width - results-width, inset: (x: pad), spacing: 3mm, breakable: row.lines.len() > 12, {
  set text(size: 8.5pt)
  table(
    columns: (1fr, auto), inset: (x: 1.5mm, y: 1.1mm), stroke: (x, y) => (bottom: 0.3pt + luma(190)),
    ..for (index, line) in row.lines.enumerate() {
      if index == 0 or row.lines.at(index - 1).label != line.label {
        (table.cell(colspan: 2, strong(words.rejected + ": ") + rich(line.label)),)
      }
      (line.candidate, line.relations.map(maths).join(linebreak()))
    },
  )
})

#let show-table(row) = for part in row.parts {
  step({
    set text(size: 8.5pt)
    table(
      columns: (auto, auto, ..part.owners.map(_ => 1fr)), inset: (x: 1.2mm, y: 0.9mm),
      align: (x, y) => if x < 2 { left } else { right }, stroke: (x, y) => (bottom: 0.3pt + luma(190)),
      table.cell(colspan: 2, strong(words.section)), ..part.owners.map(strong),
      table.cell(colspan: 2, none), ..part.names.map(name => text(size: 5.5pt, font: "DejaVu Sans Mono", fill: luma(130), name.split(".").last())),
      ..for line in part.lines { (maths(line.symbol), line.unit, ..line.cells) },
      table.cell(colspan: 2, words.check), ..part.checks.map(check => if check != none { verdict(check) }),
    )
    small(words.table_marks)
  }, none)
}

#let show-row(row) = if row.type == "table" { show-table(row) } else if row.type == "value" { show-value(row) } else if row.type == "check" { show-check(row) } else if (
  row.type == "heading"
) {
  v(if row.level <= 1 { 3mm } else { 1mm })
  if row.at("number", default: none) != none { counter(heading).update(row.number - 1) }
  step(heading(level: calc.max(row.level, 1), ..if row.level == 0 { (numbering: none) }, rich(row.text)), none, keep: true)
} else if row.type == "rejected" { show-rejected(row) } else if row.type == "note" {
  step(block(fill: rgb("#fff5dc"), inset: 2mm, width: 100%, rich(row.text)), none)
} else {
  step(figure(image(bytes(row.svg), format: "svg", width: 100%), supplement: words.figure, caption: small(rich(row.caption))), none)
}

#let field(name) = {
  text(size: 6.5pt, fill: grey, data.header.at(name).caption)
  linebreak()
  text(size: 9pt, breakable(data.header.at(name).text))
}
#let header(with-results) = table(
  columns: (45mm, 47.5mm, 47.5mm, results-width), inset: (x: 1.5mm, y: 1.4mm), stroke: 0.5pt,
  field("institution"),
  table.cell(colspan: 2, align: center + horizon, {
    text(size: 11pt, strong(words.name + ": " + summary.kind))
    if summary.title != "" { linebreak(); breakable(summary.title) }
    if not summary.ok { linebreak(); text(size: 8pt, fill: inks.fails, strong(summary.verdict)) }
  }),
  table.cell(align: center + horizon, context [#words.page #counter(page).display() / #counter(page).final().first()]),
  field("author"), field("date"), table.cell(colspan: 2, field("number")),
  ..if with-results {
    (table.cell(colspan: 3, align: center, strong(words.working)), table.cell(align: center, strong(words.results)))
  },
)
#let framed(with-results, body) = context {
  let top = measure(header(with-results)).height
  page(
    paper: "a4", margin: (left: 20mm, right: 10mm, top: 10mm + top + 3mm, bottom: 13mm),
    background: place(dx: 20mm, dy: 10mm, alignment.top + left, {
      place(header(with-results))
      if with-results { place(line(start: (page-width - results-width, top), end: (page-width - results-width, 277mm), stroke: 0.5pt)) }
      rect(width: page-width, height: 277mm, stroke: 1.2pt)
    }),
    body,
  )
}

#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 3): it => text(size: 10pt, emph(strong(it.body)))
#show figure.caption: set text(size: 8.5pt, fill: grey)

// A part's name stands once above its run of lines.
#let by-owner(lines, cells) = for (index, line) in lines.enumerate() {
  let first = index == 0 or lines.at(index - 1).owner != line.owner
  (if first { emph(line.owner) } else { [] }, rich(line.label), rich(line.symbol), ..cells(line))
}

#let overview(size) = block(inset: (x: pad), width: page-width, {
  let ink = if summary.ok { inks.ok } else { inks.fails }
  block(width: 100%, inset: 3mm, stroke: (if summary.ok { 0.6pt } else { 2.5pt }) + ink, fill: ink.lighten(93%), {
    align(center, text(size: if summary.ok { 11pt } else { 15pt }, fill: ink, strong(summary.verdict)))
    for problem in summary.problems { par(text(size: 9pt, rich(problem))) }
  })
  for note in summary.notes { block(fill: rgb("#fff5dc"), inset: 2mm, width: 100%, spacing: 1.5mm, text(size: 9pt, rich(note))) }
  set table(inset: (x: 1.2mm, y: 0.33em), stroke: (x, y) => (bottom: 0.3pt + luma(200)))
  show table: set text(size: size)
  if summary.values.len() > 0 {
    heading(words.design)
    table(columns: (44mm, 1fr, 10mm, 62mm), ..by-owner(summary.values, line => (strong(line.value),)))
  }
  if summary.checks.len() > 0 {
    heading(words.checks)
    table(
      columns: (39mm, 1fr, 9mm, auto, 32mm, auto),
      ..by-owner(summary.checks, line => (line.value, line.limits, verdict(line))),
    )
  }
  par(text(size: size, fill: grey, summary.further_checks + " " + words.legend))
})

// A long summary is set smaller, to stay on the first page.
#framed(false, overview(if summary.values.len() + summary.checks.len() > 40 { 7pt } else { 8.5pt }))

#set heading(numbering: "1.1")
#framed(true, for row in data.rows { show-row(row) })
