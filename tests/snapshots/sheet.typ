// Made by Tafel.
#let ink = rgb("#1F3A5F")
#let stress = rgb("#D14900")
#let faded = rgb("#8C8C8C")
#let tint = stress.lighten(84%)

#set document(title: "Exercise sheet 2")
// A line is 1em high whatever it holds, so that all heights are known beforehand.
#set text(font: "New Computer Modern", lang: "en", top-edge: 0.78em, bottom-edge: -0.22em)
#set smartquote(enabled: false)

#let stressed-cell(body) = grid.cell(fill: tint, text(fill: stress.darken(18%), body))
#let faded-cell(body) = text(fill: faded, body)

// `widths` and `pitch` are in em, `heights` in lines.
#let cells(size, pitch, padding, widths, sides, heights, stroke: none, ..content) = {
  set text(size: size)
  set par(leading: (pitch - 1) * 1em, justify: false)
  let air = (pitch - 1) * 0.5em
  let inset(side) = if side == left { (left: padding * 1em, top: air) } else if side == right { (right: padding * 1em, top: air) } else { (top: air) }
  grid(
    columns: widths.map(width => (width + 2 * padding) * 1em),
    rows: heights.map(lines => lines * pitch * 1em),
    align: sides.map(side => side + top),
    inset: sides.map(inset),
    stroke: stroke,
    ..content,
  )
}

// Five cells to a line: number, left side, relation, right side, reason.
#let equations(number, before, relation, after, why, ..content) = {
  set par(justify: false)
  grid(
    columns: (number * 1em, before * 1em, relation * 1em, (after + 1.2) * 1em, calc.max(why - 1.2, 0) * 1em),
    rows: 1.4em,
    align: (left, right, center, left, left),
    inset: ((top: 0.2em, right: -2em), (top: 0.2em, left: -2em), (top: 0.2em), (top: 0.2em, right: -2em), (top: 0.2em, right: -2em)),
    ..content,
  )
}
#let reason(body) = text(size: 0.9em, top-edge: 0.867em, fill: ink, body)

#set page(paper: "a4", margin: (x: 64pt, top: 60pt, bottom: 68pt), numbering: "1")
#set text(size: 11pt)
#set par(justify: true, leading: 0.25em, spacing: 0.75em)
#set block(spacing: 0.75em)
#show heading: set text(fill: ink)
#show heading: set par(justify: false)
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 1): set block(above: 1.5em, below: 0.6em)
#show heading.where(level: 2): set text(size: 12pt)
#show heading.where(level: 2): set block(above: 0pt, below: 0pt)

// A sheet of model solutions has less air between its blocks.
#let air = 1
#let exercise(name, points) = block(above: (0.7 + air) * 1em, below: 0.6em, sticky: true,
  grid(columns: (1fr, auto), column-gutter: 1em, heading(level: 2, name), points))
#let hanging(label, keep, above: 0.75em, body) = block(above: above, below: 0.3em, sticky: keep, inset: (left: 2em),
  par(box(width: 0pt, place(right + bottom, dy: 0.22em, box(width: 4em, label))) + body))
#let part(label, keep, body) = hanging(box(width: 2em, align(left, label)), keep, body)
#let step(number, keep, body) = {
  set par(justify: false)
  hanging([#number.#h(0.5em)], keep, above: 0.3em, body)
}
#let solution(label) = block(above: air * 1em, below: 0.6em, sticky: true,
  text(fill: ink, strong(label)) + h(0.6em) + box(width: 1fr, height: 0.25em, stroke: (top: 0.5pt + ink)))
#let solution-end = block(above: 0.6em, below: 1em, width: 100%, stroke: (top: 0.5pt + ink))
#let title(body) = block(above: 1.2em, below: 0.6em, sticky: true, par(justify: false, text(weight: "bold", body)))
#let phase(body) = block(above: 0.9em, below: 0.4em, sticky: true, par(justify: false, emph(body)))
#let caption(body) = text(size: 9.5pt, par(justify: false, body))
#let row(widths, side, ..panels) = block(breakable: false, width: 100%, spacing: air * 1em, align(center,
  grid(columns: widths.map(width => width * 1em), column-gutter: 18pt, row-gutter: 0.4em, align: (_, y) => center + if y == 0 { side } else { top }, ..panels)))

#grid(columns: (1fr, auto), column-gutter: 2em, align: (left + bottom, right + bottom), [Automata and Formal Languages], [Due: Friday, noon])
#block(above: 0.4em, width: 100%, stroke: (top: 0.5pt))
#block(width: 100%, above: air * 1.4em, below: air * 1.5em, align(center, par(justify: false, leading: 0.6em)[
  #text(size: 17pt, fill: ink, strong[Exercise sheet 2])
  \ #text(size: 12pt)[Solutions]
]))

#exercise[Exercise 1: From a regex to a DFA][6 points]

#block(sticky: true, width: 100%)[Let $L$ be the language of the following regular expression over $Σ = \{a, b\}$\.]

#align(center)[$R = a^∗b$]

#part([\(a)], false)[#emph[(1 point)] List the words $w ∈ L$ with $\|w\| ≤ 3$\.]
#block(inset: (left: 2em), width: 100%)[

#solution[Solution]

#align(center)[$\{b, a b, a a b\}$]

#solution-end

]

#part([\(b)], false)[#emph[(2 points)] Build an $ε$\-NFA for $L$ by Thompson’s construction.]
#block(inset: (left: 2em), width: 100%)[

#solution[Solution]

#title[Thompson’s construction for $R$]

#row((40.27, ), horizon,
scale(90%, reflow: true, box(width: 58pt, height: 102pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((18.75pt,15.5pt)),c((18.75pt,8.6pt),(24.35pt,3pt),(31.25pt,3pt)),c((38.15pt,3pt),(43.75pt,8.6pt),(43.75pt,15.5pt)),c((43.75pt,22.4pt),(38.15pt,28pt),(31.25pt,28pt)),c((24.35pt,28pt),(18.75pt,22.4pt),(18.75pt,15.5pt)),z,m((3pt,55.5pt)),c((3pt,48.6pt),(8.6pt,43pt),(15.5pt,43pt)),c((22.4pt,43pt),(28pt,48.6pt),(28pt,55.5pt)),c((28pt,62.4pt),(22.4pt,68pt),(15.5pt,68pt)),c((8.6pt,68pt),(3pt,62.4pt),(3pt,55.5pt)),z,m((26.67pt,27.13pt)),l((20.08pt,43.87pt)),m((35.83pt,27.13pt)),l((44.07pt,48.06pt)),m((15.5pt,68pt)),l((15.5pt,83pt)),))
  set text(fill: ink)
  place(center + horizon, dx: 2.25pt, dy: -35.5pt, $⋅$)
  place(center + horizon, dx: 18pt, dy: 4.5pt, $b$)
  place(center + horizon, dx: -13.5pt, dy: 4.5pt, $∗$)
  place(center + horizon, dx: -13.5pt, dy: 40pt, $a$)
})),
)

#step(1, false)[Thompson’s construction works up the syntax tree: each part gets an automaton with one start and one final state. For $a$ we take two states and one edge, from $q_1$ to $q_2$\.]

#step(2, false)[Star $a^∗$: $ε$\-edges lead from the new start state $q_0$ to $q_1$ and from $q_2$ to the new final state $q_3$\. One from $q_2$ back to $q_1$ allows repetitions, and one from $q_0$ to $q_3$ the empty word.]

#step(3, false)[For $b$ we take two states and one edge, from $q_4$ to $q_5$\.]

#step(4, false)[Concatenation $a^∗b$: one $ε$\-edge leads from $q_3$, where $a^∗$ ends, to $q_4$, where $b$ begins; this part starts in $q_0$ and ends in $q_5$\.]

#step(5, true)[The resulting $ε$\-NFA with 6 states accepts $L\(a^∗b\)$\.]

#row((15.34, 23.15, ), horizon,
scale(77.4%, reflow: true, box(width: 216.0pt, height: 58.3pt, place(top + left, dx: -0.0pt, dy: -0.0pt, box(width: 327pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.76pt)),c((19pt,31.86pt),(24.6pt,26.26pt),(31.5pt,26.26pt)),c((38.4pt,26.26pt),(44pt,31.86pt),(44pt,38.76pt)),c((44pt,45.67pt),(38.4pt,51.26pt),(31.5pt,51.26pt)),c((24.6pt,51.26pt),(19pt,45.67pt),(19pt,38.76pt)),z,m((75pt,38.76pt)),c((75pt,31.86pt),(80.6pt,26.26pt),(87.5pt,26.26pt)),c((94.4pt,26.26pt),(100pt,31.86pt),(100pt,38.76pt)),c((100pt,45.67pt),(94.4pt,51.26pt),(87.5pt,51.26pt)),c((80.6pt,51.26pt),(75pt,45.67pt),(75pt,38.76pt)),z,m((131pt,38.76pt)),c((131pt,31.86pt),(136.6pt,26.26pt),(143.5pt,26.26pt)),c((150.4pt,26.26pt),(156pt,31.86pt),(156pt,38.76pt)),c((156pt,45.67pt),(150.4pt,51.26pt),(143.5pt,51.26pt)),c((136.6pt,51.26pt),(131pt,45.67pt),(131pt,38.76pt)),z,m((187pt,38.76pt)),c((187pt,31.86pt),(192.6pt,26.26pt),(199.5pt,26.26pt)),c((206.4pt,26.26pt),(212pt,31.86pt),(212pt,38.76pt)),c((212pt,45.67pt),(206.4pt,51.26pt),(199.5pt,51.26pt)),c((192.6pt,51.26pt),(187pt,45.67pt),(187pt,38.76pt)),z,m((189.2pt,38.76pt)),c((189.2pt,33.07pt),(193.81pt,28.46pt),(199.5pt,28.46pt)),c((205.19pt,28.46pt),(209.8pt,33.07pt),(209.8pt,38.76pt)),c((209.8pt,44.45pt),(205.19pt,49.06pt),(199.5pt,49.06pt)),c((193.81pt,49.06pt),(189.2pt,44.45pt),(189.2pt,38.76pt)),z,m((3pt,38.76pt)),l((19pt,38.76pt)),m((44pt,38.76pt)),l((75pt,38.76pt)),m((42.33pt,32.51pt)),c((91.94pt,3.86pt),(139.06pt,3.86pt),(188.67pt,32.51pt)),m((99.25pt,34.49pt)),c((111.21pt,30.13pt),(119.79pt,30.13pt),(131.75pt,34.49pt)),m((131.75pt,43.04pt)),c((119.79pt,47.39pt),(111.21pt,47.39pt),(99.25pt,43.04pt)),m((156pt,38.76pt)),l((187pt,38.76pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.76pt)),l((13.3pt,36.96pt)),l((14.81pt,38.76pt)),l((13.3pt,40.56pt)),z,m((74.7pt,38.76pt)),l((69.3pt,36.96pt)),l((70.81pt,38.76pt)),l((69.3pt,40.56pt)),z,m((188.41pt,32.37pt)),l((184.58pt,28.16pt)),l((185.02pt,30.47pt)),l((182.82pt,31.3pt)),z,m((131.47pt,34.39pt)),l((126.9pt,31pt)),l((127.78pt,33.18pt)),l((125.78pt,34.41pt)),z,m((99.53pt,43.13pt)),l((104.1pt,46.53pt)),l((103.22pt,44.35pt)),l((105.22pt,43.11pt)),z,m((186.7pt,38.76pt)),l((181.3pt,36.96pt)),l((182.81pt,38.76pt)),l((181.3pt,40.56pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -132pt, dy: 7.76pt, $q_0$)
  place(center + horizon, dx: -76pt, dy: 7.76pt, $q_1$)
  place(center + horizon, dx: -20pt, dy: 7.76pt, $q_2$)
  place(center + horizon, dx: 36pt, dy: 7.76pt, $q_3$)
  place(center + horizon, dx: -104pt, dy: 13.18pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -25.39pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -5.07pt, $a$)
  place(center + horizon, dx: -48pt, dy: 20.72pt, $ε$)
  place(center + horizon, dx: 8pt, dy: 13.18pt, $ε$)
})))),
scale(77.4%, reflow: true, box(width: 327pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.76pt)),c((19pt,31.86pt),(24.6pt,26.26pt),(31.5pt,26.26pt)),c((38.4pt,26.26pt),(44pt,31.86pt),(44pt,38.76pt)),c((44pt,45.67pt),(38.4pt,51.26pt),(31.5pt,51.26pt)),c((24.6pt,51.26pt),(19pt,45.67pt),(19pt,38.76pt)),z,m((75pt,38.76pt)),c((75pt,31.86pt),(80.6pt,26.26pt),(87.5pt,26.26pt)),c((94.4pt,26.26pt),(100pt,31.86pt),(100pt,38.76pt)),c((100pt,45.67pt),(94.4pt,51.26pt),(87.5pt,51.26pt)),c((80.6pt,51.26pt),(75pt,45.67pt),(75pt,38.76pt)),z,m((131pt,38.76pt)),c((131pt,31.86pt),(136.6pt,26.26pt),(143.5pt,26.26pt)),c((150.4pt,26.26pt),(156pt,31.86pt),(156pt,38.76pt)),c((156pt,45.67pt),(150.4pt,51.26pt),(143.5pt,51.26pt)),c((136.6pt,51.26pt),(131pt,45.67pt),(131pt,38.76pt)),z,m((187pt,38.76pt)),c((187pt,31.86pt),(192.6pt,26.26pt),(199.5pt,26.26pt)),c((206.4pt,26.26pt),(212pt,31.86pt),(212pt,38.76pt)),c((212pt,45.67pt),(206.4pt,51.26pt),(199.5pt,51.26pt)),c((192.6pt,51.26pt),(187pt,45.67pt),(187pt,38.76pt)),z,m((243pt,38.76pt)),c((243pt,31.86pt),(248.6pt,26.26pt),(255.5pt,26.26pt)),c((262.4pt,26.26pt),(268pt,31.86pt),(268pt,38.76pt)),c((268pt,45.67pt),(262.4pt,51.26pt),(255.5pt,51.26pt)),c((248.6pt,51.26pt),(243pt,45.67pt),(243pt,38.76pt)),z,m((299pt,38.76pt)),c((299pt,31.86pt),(304.6pt,26.26pt),(311.5pt,26.26pt)),c((318.4pt,26.26pt),(324pt,31.86pt),(324pt,38.76pt)),c((324pt,45.67pt),(318.4pt,51.26pt),(311.5pt,51.26pt)),c((304.6pt,51.26pt),(299pt,45.67pt),(299pt,38.76pt)),z,m((301.2pt,38.76pt)),c((301.2pt,33.07pt),(305.81pt,28.46pt),(311.5pt,28.46pt)),c((317.19pt,28.46pt),(321.8pt,33.07pt),(321.8pt,38.76pt)),c((321.8pt,44.45pt),(317.19pt,49.06pt),(311.5pt,49.06pt)),c((305.81pt,49.06pt),(301.2pt,44.45pt),(301.2pt,38.76pt)),z,m((3pt,38.76pt)),l((19pt,38.76pt)),m((44pt,38.76pt)),l((75pt,38.76pt)),m((42.33pt,32.51pt)),c((91.94pt,3.86pt),(139.06pt,3.86pt),(188.67pt,32.51pt)),m((99.25pt,34.49pt)),c((111.21pt,30.13pt),(119.79pt,30.13pt),(131.75pt,34.49pt)),m((131.75pt,43.04pt)),c((119.79pt,47.39pt),(111.21pt,47.39pt),(99.25pt,43.04pt)),m((156pt,38.76pt)),l((187pt,38.76pt)),m((212pt,38.76pt)),l((243pt,38.76pt)),m((268pt,38.76pt)),l((299pt,38.76pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.76pt)),l((13.3pt,36.96pt)),l((14.81pt,38.76pt)),l((13.3pt,40.56pt)),z,m((74.7pt,38.76pt)),l((69.3pt,36.96pt)),l((70.81pt,38.76pt)),l((69.3pt,40.56pt)),z,m((188.41pt,32.37pt)),l((184.58pt,28.16pt)),l((185.02pt,30.47pt)),l((182.82pt,31.3pt)),z,m((131.47pt,34.39pt)),l((126.9pt,31pt)),l((127.78pt,33.18pt)),l((125.78pt,34.41pt)),z,m((99.53pt,43.13pt)),l((104.1pt,46.53pt)),l((103.22pt,44.35pt)),l((105.22pt,43.11pt)),z,m((186.7pt,38.76pt)),l((181.3pt,36.96pt)),l((182.81pt,38.76pt)),l((181.3pt,40.56pt)),z,m((242.7pt,38.76pt)),l((237.3pt,36.96pt)),l((238.81pt,38.76pt)),l((237.3pt,40.56pt)),z,m((298.7pt,38.76pt)),l((293.3pt,36.96pt)),l((294.81pt,38.76pt)),l((293.3pt,40.56pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -132pt, dy: 7.76pt, $q_0$)
  place(center + horizon, dx: -76pt, dy: 7.76pt, $q_1$)
  place(center + horizon, dx: -20pt, dy: 7.76pt, $q_2$)
  place(center + horizon, dx: 36pt, dy: 7.76pt, $q_3$)
  place(center + horizon, dx: 92pt, dy: 7.76pt, $q_4$)
  place(center + horizon, dx: 148pt, dy: 7.76pt, $q_5$)
  place(center + horizon, dx: -104pt, dy: 13.18pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -25.39pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -5.07pt, $a$)
  place(center + horizon, dx: -48pt, dy: 20.72pt, $ε$)
  place(center + horizon, dx: 8pt, dy: 13.18pt, $ε$)
  place(center + horizon, dx: 64pt, dy: 2.35pt, $ε$)
  place(center + horizon, dx: 120pt, dy: 1.08pt, $b$)
})),
caption[Step 2], caption[Step 5], 
)

#solution-end

]

#part([\(c)], false)[#emph[(3 points)] Turn it into a DFA. Fill in one row for each set of states that is reached.]
#block(inset: (left: 2em), width: 100%)[

#solution[Solution]

#title[Subset construction for $N$]

#row((40.27, ), horizon,
scale(90%, reflow: true, box(width: 327pt, height: 58pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.76pt)),c((19pt,31.86pt),(24.6pt,26.26pt),(31.5pt,26.26pt)),c((38.4pt,26.26pt),(44pt,31.86pt),(44pt,38.76pt)),c((44pt,45.67pt),(38.4pt,51.26pt),(31.5pt,51.26pt)),c((24.6pt,51.26pt),(19pt,45.67pt),(19pt,38.76pt)),z,m((75pt,38.76pt)),c((75pt,31.86pt),(80.6pt,26.26pt),(87.5pt,26.26pt)),c((94.4pt,26.26pt),(100pt,31.86pt),(100pt,38.76pt)),c((100pt,45.67pt),(94.4pt,51.26pt),(87.5pt,51.26pt)),c((80.6pt,51.26pt),(75pt,45.67pt),(75pt,38.76pt)),z,m((131pt,38.76pt)),c((131pt,31.86pt),(136.6pt,26.26pt),(143.5pt,26.26pt)),c((150.4pt,26.26pt),(156pt,31.86pt),(156pt,38.76pt)),c((156pt,45.67pt),(150.4pt,51.26pt),(143.5pt,51.26pt)),c((136.6pt,51.26pt),(131pt,45.67pt),(131pt,38.76pt)),z,m((187pt,38.76pt)),c((187pt,31.86pt),(192.6pt,26.26pt),(199.5pt,26.26pt)),c((206.4pt,26.26pt),(212pt,31.86pt),(212pt,38.76pt)),c((212pt,45.67pt),(206.4pt,51.26pt),(199.5pt,51.26pt)),c((192.6pt,51.26pt),(187pt,45.67pt),(187pt,38.76pt)),z,m((243pt,38.76pt)),c((243pt,31.86pt),(248.6pt,26.26pt),(255.5pt,26.26pt)),c((262.4pt,26.26pt),(268pt,31.86pt),(268pt,38.76pt)),c((268pt,45.67pt),(262.4pt,51.26pt),(255.5pt,51.26pt)),c((248.6pt,51.26pt),(243pt,45.67pt),(243pt,38.76pt)),z,m((299pt,38.76pt)),c((299pt,31.86pt),(304.6pt,26.26pt),(311.5pt,26.26pt)),c((318.4pt,26.26pt),(324pt,31.86pt),(324pt,38.76pt)),c((324pt,45.67pt),(318.4pt,51.26pt),(311.5pt,51.26pt)),c((304.6pt,51.26pt),(299pt,45.67pt),(299pt,38.76pt)),z,m((301.2pt,38.76pt)),c((301.2pt,33.07pt),(305.81pt,28.46pt),(311.5pt,28.46pt)),c((317.19pt,28.46pt),(321.8pt,33.07pt),(321.8pt,38.76pt)),c((321.8pt,44.45pt),(317.19pt,49.06pt),(311.5pt,49.06pt)),c((305.81pt,49.06pt),(301.2pt,44.45pt),(301.2pt,38.76pt)),z,m((3pt,38.76pt)),l((19pt,38.76pt)),m((44pt,38.76pt)),l((75pt,38.76pt)),m((42.33pt,32.51pt)),c((91.94pt,3.86pt),(139.06pt,3.86pt),(188.67pt,32.51pt)),m((99.25pt,34.49pt)),c((111.21pt,30.13pt),(119.79pt,30.13pt),(131.75pt,34.49pt)),m((131.75pt,43.04pt)),c((119.79pt,47.39pt),(111.21pt,47.39pt),(99.25pt,43.04pt)),m((156pt,38.76pt)),l((187pt,38.76pt)),m((212pt,38.76pt)),l((243pt,38.76pt)),m((268pt,38.76pt)),l((299pt,38.76pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.76pt)),l((13.3pt,36.96pt)),l((14.81pt,38.76pt)),l((13.3pt,40.56pt)),z,m((74.7pt,38.76pt)),l((69.3pt,36.96pt)),l((70.81pt,38.76pt)),l((69.3pt,40.56pt)),z,m((188.41pt,32.37pt)),l((184.58pt,28.16pt)),l((185.02pt,30.47pt)),l((182.82pt,31.3pt)),z,m((131.47pt,34.39pt)),l((126.9pt,31pt)),l((127.78pt,33.18pt)),l((125.78pt,34.41pt)),z,m((99.53pt,43.13pt)),l((104.1pt,46.53pt)),l((103.22pt,44.35pt)),l((105.22pt,43.11pt)),z,m((186.7pt,38.76pt)),l((181.3pt,36.96pt)),l((182.81pt,38.76pt)),l((181.3pt,40.56pt)),z,m((242.7pt,38.76pt)),l((237.3pt,36.96pt)),l((238.81pt,38.76pt)),l((237.3pt,40.56pt)),z,m((298.7pt,38.76pt)),l((293.3pt,36.96pt)),l((294.81pt,38.76pt)),l((293.3pt,40.56pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -132pt, dy: 9.76pt, $q_0$)
  place(center + horizon, dx: -76pt, dy: 9.76pt, $q_1$)
  place(center + horizon, dx: -20pt, dy: 9.76pt, $q_2$)
  place(center + horizon, dx: 36pt, dy: 9.76pt, $q_3$)
  place(center + horizon, dx: 92pt, dy: 9.76pt, $q_4$)
  place(center + horizon, dx: 148pt, dy: 9.76pt, $q_5$)
  place(center + horizon, dx: -104pt, dy: 15.18pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -23.39pt, $ε$)
  place(center + horizon, dx: -48pt, dy: -3.07pt, $a$)
  place(center + horizon, dx: -48pt, dy: 22.72pt, $ε$)
  place(center + horizon, dx: 8pt, dy: 15.18pt, $ε$)
  place(center + horizon, dx: 64pt, dy: 4.35pt, $ε$)
  place(center + horizon, dx: 120pt, dy: 3.08pt, $b$)
})),
caption[$ε$\-NFA $N$], 
)

#step(1, true)[Each state of the DFA is a set of states of $N$\; we build only the sets that are reached. The start state is the $ε$\-closure $E\(\{q_0\}\) = \{q_0, q_1, q_3, q_4\}$\. A symbol leads from a set to the $ε$\-closure of the successors of its states.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: true, equations(0, 8.73, 1.36, 16.87, 7.74,
  [], [$δ'\(\{q_0, q_1, q_3, q_4\}, a\)$], [$=$], [$E\(∅ ∪ \{q_2\} ∪ ∅ ∪ ∅\) = \{q_1, q_2, q_3, q_4\}$], reason[new],
  [], [$δ'\(\{q_0, q_1, q_3, q_4\}, b\)$], [$=$], [$E\(∅ ∪ ∅ ∪ ∅ ∪ \{q_5\}\) = \{q_5\}$], reason[new],
  [], [$δ'\(\{q_1, q_2, q_3, q_4\}, a\)$], [$=$], [$E\(\{q_2\} ∪ ∅ ∪ ∅ ∪ ∅\) = \{q_1, q_2, q_3, q_4\}$], [],
  [], [$δ'\(\{q_1, q_2, q_3, q_4\}, b\)$], [$=$], [$E\(∅ ∪ ∅ ∪ ∅ ∪ \{q_5\}\) = \{q_5\}$], [],
  [], [$δ'\(\{q_5\}, a\)$], [$=$], [$E\(δ\(q_5, a\)\) = E\(∅\) = ∅$], reason[new: trap state],
  [], [$δ'\(\{q_5\}, b\)$], [$=$], [$E\(δ\(q_5, b\)\) = E\(∅\) = ∅$], [],
  [], [$δ'\(∅, a\)$], [$=$], [$∅$], [],
  [], [$δ'\(∅, b\)$], [$=$], [$∅$], [],
))

#step(2, true)[The table is complete. A set is final if it contains a state of #box[$F = \{q_5\}$]\; this holds for #box[$\{q_5\}$]\.]

#row((16.76, 21.84, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (7.35, 6.09, 1.95, ),
  (right, center, center, ),
  (1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ'$], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\{q_0, q_1, q_3, q_4\}$], [$\{q_1, q_2, q_3, q_4\}$], [$\{q_5\}$], 
  [$\{q_1, q_2, q_3, q_4\}$], [$\{q_1, q_2, q_3, q_4\}$], [$\{q_5\}$], 
  [$class("normal", ∗)#h(0.222em)\{q_5\}$], [$∅$], [$∅$], 
  [$∅$], [$∅$], [$∅$], 
  grid.hline(stroke: 0.8pt),
)],
scale(72%, reflow: true, box(width: 333pt, height: 101pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,42.81pt)),c((19pt,35.91pt),(24.6pt,30.31pt),(31.5pt,30.31pt)),l((85.5pt,30.31pt)),c((92.4pt,30.31pt),(98pt,35.91pt),(98pt,42.81pt)),c((98pt,49.71pt),(92.4pt,55.31pt),(85.5pt,55.31pt)),l((31.5pt,55.31pt)),c((24.6pt,55.31pt),(19pt,49.71pt),(19pt,42.81pt)),z,m((129pt,42.81pt)),c((129pt,35.91pt),(134.6pt,30.31pt),(141.5pt,30.31pt)),l((195.5pt,30.31pt)),c((202.4pt,30.31pt),(208pt,35.91pt),(208pt,42.81pt)),c((208pt,49.71pt),(202.4pt,55.31pt),(195.5pt,55.31pt)),l((141.5pt,55.31pt)),c((134.6pt,55.31pt),(129pt,49.71pt),(129pt,42.81pt)),z,m((239pt,42.81pt)),c((239pt,35.91pt),(244.6pt,30.31pt),(251.5pt,30.31pt)),l((261.5pt,30.31pt)),c((268.4pt,30.31pt),(274pt,35.91pt),(274pt,42.81pt)),c((274pt,49.71pt),(268.4pt,55.31pt),(261.5pt,55.31pt)),l((251.5pt,55.31pt)),c((244.6pt,55.31pt),(239pt,49.71pt),(239pt,42.81pt)),z,m((241.2pt,42.81pt)),c((241.2pt,37.12pt),(245.81pt,32.51pt),(251.5pt,32.51pt)),l((261.5pt,32.51pt)),c((267.19pt,32.51pt),(271.8pt,37.12pt),(271.8pt,42.81pt)),c((271.8pt,48.5pt),(267.19pt,53.11pt),(261.5pt,53.11pt)),l((251.5pt,53.11pt)),c((245.81pt,53.11pt),(241.2pt,48.5pt),(241.2pt,42.81pt)),z,m((305pt,42.81pt)),c((305pt,35.91pt),(310.6pt,30.31pt),(317.5pt,30.31pt)),c((324.4pt,30.31pt),(330pt,35.91pt),(330pt,42.81pt)),c((330pt,49.71pt),(324.4pt,55.31pt),(317.5pt,55.31pt)),c((310.6pt,55.31pt),(305pt,49.71pt),(305pt,42.81pt)),z,m((3pt,42.81pt)),l((19pt,42.81pt)),m((98pt,42.81pt)),l((129pt,42.81pt)),m((73.4pt,55.31pt)),c((125.23pt,97.64pt),(193.63pt,96.73pt),(244.31pt,53.04pt)),m((163.95pt,30.31pt)),c((156.43pt,9.64pt),(180.57pt,9.64pt),(173.05pt,30.31pt)),m((208pt,42.81pt)),l((239pt,42.81pt)),m((274pt,42.81pt)),l((305pt,42.81pt)),m((313.22pt,31.06pt)),c((305.7pt,10.39pt),(329.3pt,10.39pt),(321.78pt,31.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,42.81pt)),l((13.3pt,41.01pt)),l((14.81pt,42.81pt)),l((13.3pt,44.61pt)),z,m((128.7pt,42.81pt)),l((123.3pt,41.01pt)),l((124.81pt,42.81pt)),l((123.3pt,44.61pt)),z,m((244.08pt,53.23pt)),l((238.77pt,55.28pt)),l((241.08pt,55.7pt)),l((241.07pt,58.06pt)),z,m((173.13pt,30.02pt)),l((176.28pt,25.28pt)),l((174.15pt,26.27pt)),l((172.81pt,24.34pt)),z,m((238.7pt,42.81pt)),l((233.3pt,41.01pt)),l((234.81pt,42.81pt)),l((233.3pt,44.61pt)),z,m((304.7pt,42.81pt)),l((299.3pt,41.01pt)),l((300.81pt,42.81pt)),l((299.3pt,44.61pt)),z,m((321.85pt,30.77pt)),l((325.02pt,26.04pt)),l((322.88pt,27.02pt)),l((321.54pt,25.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -108pt, dy: -7.69pt, $\{q_0, q_1, q_3, q_4\}$)
  place(center + horizon, dx: 2pt, dy: -7.69pt, $\{q_1, q_2, q_3, q_4\}$)
  place(center + horizon, dx: 90pt, dy: -7.69pt, $\{q_5\}$)
  place(center + horizon, dx: 151pt, dy: -7.69pt, $∅$)
  place(center + horizon, dx: -53pt, dy: -12.98pt, $a$)
  place(center + horizon, dx: -7.15pt, dy: 42.64pt, $b$)
  place(center + horizon, dx: 2pt, dy: -40.99pt, $a$)
  place(center + horizon, dx: 57pt, dy: -14.37pt, $b$)
  place(center + horizon, dx: 123pt, dy: -15.37pt, $a, b$)
  place(center + horizon, dx: 151pt, dy: -42.62pt, $a, b$)
})),
)

#solution-end

]

#exercise[Exercise 2: Products][4 points]

#block(sticky: true, width: 100%)[Construct a DFA for $L\(A\) ∩ L\(B\)$, and give its shortest word.]

#row((11.7, 11.7, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((21.2pt,40.81pt)),c((21.2pt,35.12pt),(25.81pt,30.51pt),(31.5pt,30.51pt)),c((37.19pt,30.51pt),(41.8pt,35.12pt),(41.8pt,40.81pt)),c((41.8pt,46.5pt),(37.19pt,51.11pt),(31.5pt,51.11pt)),c((25.81pt,51.11pt),(21.2pt,46.5pt),(21.2pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((27.22pt,29.06pt)),c((19.7pt,8.39pt),(43.3pt,8.39pt),(35.78pt,29.06pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((35.85pt,28.77pt)),l((39.02pt,24.04pt)),l((36.88pt,25.02pt)),l((35.54pt,23.09pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 10.81pt, $e$)
  place(center + horizon, dx: 36pt, dy: 10.81pt, $o$)
  place(center + horizon, dx: -20pt, dy: -23.12pt, $b$)
  place(center + horizon, dx: 8pt, dy: -2.03pt, $a$)
  place(center + horizon, dx: 8pt, dy: 23.64pt, $a$)
  place(center + horizon, dx: 36pt, dy: -23.12pt, $b$)
})),
scale(90%, reflow: true, box(width: 103pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((77.2pt,40.81pt)),c((77.2pt,35.12pt),(81.81pt,30.51pt),(87.5pt,30.51pt)),c((93.19pt,30.51pt),(97.8pt,35.12pt),(97.8pt,40.81pt)),c((97.8pt,46.5pt),(93.19pt,51.11pt),(87.5pt,51.11pt)),c((81.81pt,51.11pt),(77.2pt,46.5pt),(77.2pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((27.22pt,29.06pt)),c((19.7pt,8.39pt),(43.3pt,8.39pt),(35.78pt,29.06pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((35.85pt,28.77pt)),l((39.02pt,24.04pt)),l((36.88pt,25.02pt)),l((35.54pt,23.09pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 10.81pt, $0$)
  place(center + horizon, dx: 36pt, dy: 10.81pt, $1$)
  place(center + horizon, dx: -20pt, dy: -21.74pt, $a$)
  place(center + horizon, dx: 8pt, dy: -3.41pt, $b$)
  place(center + horizon, dx: 8pt, dy: 23.64pt, $a$)
  place(center + horizon, dx: 36pt, dy: -23.12pt, $b$)
})),
caption[DFA $A$], caption[DFA $B$], 
)

#solution[Solution]

#title[Product automaton for $L\(A\) ∩ L\(B\)$]

#step(1, true)[The product automaton runs $A$ and $B$ at the same time: its states are pairs of their states. We build only the pairs that are reached. The start state is #box[$\(e, 0\)$]\.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: true, equations(0, 4.58, 1.36, 11.78, 3.2,
  [], [$δ\(\(e, 0\), a\)$], [$=$], [$\(δ_A\(e, a\),$#h(1em/6, weak: true)$δ_B\(0, a\)\) = \(o, 0\)$], reason[new],
  [], [$δ\(\(e, 0\), b\)$], [$=$], [$\(δ_A\(e, b\),$#h(1em/6, weak: true)$δ_B\(0, b\)\) = \(e, 1\)$], reason[new],
  [], [$δ\(\(o, 0\), a\)$], [$=$], [$\(δ_A\(o, a\),$#h(1em/6, weak: true)$δ_B\(0, a\)\) = \(e, 0\)$], [],
  [], [$δ\(\(o, 0\), b\)$], [$=$], [$\(δ_A\(o, b\),$#h(1em/6, weak: true)$δ_B\(0, b\)\) = \(o, 1\)$], reason[new],
  [], [$δ\(\(e, 1\), a\)$], [$=$], [$\(δ_A\(e, a\),$#h(1em/6, weak: true)$δ_B\(1, a\)\) = \(o, 0\)$], [],
  [], [$δ\(\(e, 1\), b\)$], [$=$], [$\(δ_A\(e, b\),$#h(1em/6, weak: true)$δ_B\(1, b\)\) = \(e, 1\)$], [],
  [], [$δ\(\(o, 1\), a\)$], [$=$], [$\(δ_A\(o, a\),$#h(1em/6, weak: true)$δ_B\(1, a\)\) = \(e, 0\)$], [],
  [], [$δ\(\(o, 1\), b\)$], [$=$], [$\(δ_A\(o, b\),$#h(1em/6, weak: true)$δ_B\(1, b\)\) = \(o, 1\)$], [],
))

#step(2, false)[Both automata must accept, so a pair is final if its first state is in #box[$F_A = \{e\}$] and its second in #box[$F_B = \{1\}$]\. This holds for #box[$\(e, 1\)$]\.]

#step(3, true)[This DFA with 4 states accepts $L\(A\) ∩ L\(B\)$\.]

#row((13.35, 15.3, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (3.51, 2.29, 2.29, ),
  (right, center, center, ),
  (1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ$], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\(e, 0\)$], [$\(o, 0\)$], [$\(e, 1\)$], 
  [$\(o, 0\)$], [$\(e, 0\)$], [$\(o, 1\)$], 
  [$class("normal", ∗)#h(0.222em)\(e, 1\)$], [$\(o, 0\)$], [$\(e, 1\)$], 
  [$\(o, 1\)$], [$\(e, 0\)$], [$\(o, 1\)$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 147pt, height: 182pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,46.4pt)),c((19pt,36.73pt),(26.84pt,28.9pt),(36.5pt,28.9pt)),c((46.16pt,28.9pt),(54pt,36.73pt),(54pt,46.4pt)),c((54pt,56.06pt),(46.16pt,63.9pt),(36.5pt,63.9pt)),c((26.84pt,63.9pt),(19pt,56.06pt),(19pt,46.4pt)),z,m((19pt,135.5pt)),c((19pt,125.83pt),(26.84pt,118pt),(36.5pt,118pt)),c((46.16pt,118pt),(54pt,125.83pt),(54pt,135.5pt)),c((54pt,145.16pt),(46.16pt,153pt),(36.5pt,153pt)),c((26.84pt,153pt),(19pt,145.16pt),(19pt,135.5pt)),z,m((108.1pt,46.4pt)),c((108.1pt,36.73pt),(115.94pt,28.9pt),(125.6pt,28.9pt)),c((135.26pt,28.9pt),(143.1pt,36.73pt),(143.1pt,46.4pt)),c((143.1pt,56.06pt),(135.26pt,63.9pt),(125.6pt,63.9pt)),c((115.94pt,63.9pt),(108.1pt,56.06pt),(108.1pt,46.4pt)),z,m((110.3pt,46.4pt)),c((110.3pt,37.95pt),(117.15pt,31.1pt),(125.6pt,31.1pt)),c((134.05pt,31.1pt),(140.9pt,37.95pt),(140.9pt,46.4pt)),c((140.9pt,54.85pt),(134.05pt,61.7pt),(125.6pt,61.7pt)),c((117.15pt,61.7pt),(110.3pt,54.85pt),(110.3pt,46.4pt)),z,m((108.1pt,135.5pt)),c((108.1pt,125.83pt),(115.94pt,118pt),(125.6pt,118pt)),c((135.26pt,118pt),(143.1pt,125.83pt),(143.1pt,135.5pt)),c((143.1pt,145.16pt),(135.26pt,153pt),(125.6pt,153pt)),c((115.94pt,153pt),(108.1pt,145.16pt),(108.1pt,135.5pt)),z,m((3pt,46.4pt)),l((19pt,46.4pt)),m((41.03pt,63.3pt)),c((46.63pt,84.21pt),(46.63pt,97.68pt),(41.03pt,118.59pt)),m((54pt,46.4pt)),l((108.1pt,46.4pt)),m((31.97pt,118.59pt)),c((26.37pt,97.68pt),(26.37pt,84.21pt),(31.97pt,63.3pt)),m((54pt,135.5pt)),l((108.1pt,135.5pt)),m((113.23pt,58.77pt)),l((48.87pt,123.12pt)),m((121.07pt,29.49pt)),c((115.38pt,8.24pt),(135.82pt,8.24pt),(130.13pt,29.49pt)),m((113.23pt,123.12pt)),l((48.87pt,58.77pt)),m((130.13pt,152.4pt)),c((135.82pt,173.65pt),(115.38pt,173.65pt),(121.07pt,152.4pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,46.4pt)),l((13.3pt,44.6pt)),l((14.81pt,46.4pt)),l((13.3pt,48.2pt)),z,m((41.1pt,118.3pt)),l((44.18pt,113.51pt)),l((42.06pt,114.53pt)),l((40.69pt,112.63pt)),z,m((107.8pt,46.4pt)),l((102.4pt,44.6pt)),l((103.91pt,46.4pt)),l((102.4pt,48.2pt)),z,m((31.9pt,63.59pt)),l((28.82pt,68.38pt)),l((30.94pt,67.36pt)),l((32.31pt,69.27pt)),z,m((107.8pt,135.5pt)),l((102.4pt,133.7pt)),l((103.91pt,135.5pt)),l((102.4pt,137.3pt)),z,m((49.09pt,122.91pt)),l((54.18pt,120.37pt)),l((51.84pt,120.16pt)),l((51.63pt,117.82pt)),z,m((130.19pt,29.2pt)),l((132.97pt,24.23pt)),l((130.92pt,25.38pt)),l((129.44pt,23.56pt)),z,m((49.09pt,58.98pt)),l((51.63pt,64.08pt)),l((51.84pt,61.73pt)),l((54.18pt,61.53pt)),z,m((121.01pt,152.7pt)),l((118.23pt,157.66pt)),l((120.28pt,156.51pt)),l((121.76pt,158.34pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -37pt, dy: -44.6pt, $\(e, 0\)$)
  place(center + horizon, dx: -37pt, dy: 44.5pt, $\(o, 0\)$)
  place(center + horizon, dx: 52.1pt, dy: -44.6pt, $\(e, 1\)$)
  place(center + horizon, dx: 52.1pt, dy: 44.5pt, $\(o, 1\)$)
  place(center + horizon, dx: -22.56pt, dy: -0.05pt, $a$)
  place(center + horizon, dx: 7.55pt, dy: -51.28pt, $b$)
  place(center + horizon, dx: -51.44pt, dy: -0.05pt, $a$)
  place(center + horizon, dx: 7.55pt, dy: 51.18pt, $b$)
  place(center + horizon, dx: 12.96pt, dy: -14.82pt, $a$)
  place(center + horizon, dx: 52.1pt, dy: -84.12pt, $b$)
  place(center + horizon, dx: 22.74pt, dy: 5.77pt, $a$)
  place(center + horizon, dx: 52.1pt, dy: 84.02pt, $b$)
})),
)

#block(sticky: false, width: 100%)[$L\(P\)$ is not empty: a shortest word in it is $b$\.]

#solution-end
