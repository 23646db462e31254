// Made by Tafel.
#let ink = rgb("#1F3A5F")
#let stress = rgb("#D14900")
#let faded = rgb("#8C8C8C")
#let tint = stress.lighten(84%)

#set document(title: "Closure properties of regular languages")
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

#block(width: 100%, above: air * 1.4em, below: air * 1.5em, align(center, par(justify: false, leading: 0.6em)[
  #text(size: 17pt, fill: ink, strong[Closure properties of regular languages])
]))

#heading[The product automaton]

#block(sticky: false, width: 100%)[$A$ accepts the words with an even number of $a$, and $B$ those with at least two $b$\.]

#title[Product automaton for $L\(A\) ∩ L\(B\)$]

#row((11.7, 16.28, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((21.2pt,40.81pt)),c((21.2pt,35.12pt),(25.81pt,30.51pt),(31.5pt,30.51pt)),c((37.19pt,30.51pt),(41.8pt,35.12pt),(41.8pt,40.81pt)),c((41.8pt,46.5pt),(37.19pt,51.11pt),(31.5pt,51.11pt)),c((25.81pt,51.11pt),(21.2pt,46.5pt),(21.2pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((27.22pt,29.06pt)),c((19.7pt,8.39pt),(43.3pt,8.39pt),(35.78pt,29.06pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((35.85pt,28.77pt)),l((39.02pt,24.04pt)),l((36.88pt,25.02pt)),l((35.54pt,23.09pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 10.81pt, $p$)
  place(center + horizon, dx: 36pt, dy: 10.81pt, $q$)
  place(center + horizon, dx: -20pt, dy: -23.12pt, $b$)
  place(center + horizon, dx: 8pt, dy: -2.03pt, $a$)
  place(center + horizon, dx: 8pt, dy: 23.64pt, $a$)
  place(center + horizon, dx: 36pt, dy: -23.12pt, $b$)
})),
scale(90%, reflow: true, box(width: 159pt, height: 59pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,42.81pt)),c((19pt,35.91pt),(24.6pt,30.31pt),(31.5pt,30.31pt)),c((38.4pt,30.31pt),(44pt,35.91pt),(44pt,42.81pt)),c((44pt,49.71pt),(38.4pt,55.31pt),(31.5pt,55.31pt)),c((24.6pt,55.31pt),(19pt,49.71pt),(19pt,42.81pt)),z,m((75pt,42.81pt)),c((75pt,35.91pt),(80.6pt,30.31pt),(87.5pt,30.31pt)),c((94.4pt,30.31pt),(100pt,35.91pt),(100pt,42.81pt)),c((100pt,49.71pt),(94.4pt,55.31pt),(87.5pt,55.31pt)),c((80.6pt,55.31pt),(75pt,49.71pt),(75pt,42.81pt)),z,m((131pt,42.81pt)),c((131pt,35.91pt),(136.6pt,30.31pt),(143.5pt,30.31pt)),c((150.4pt,30.31pt),(156pt,35.91pt),(156pt,42.81pt)),c((156pt,49.71pt),(150.4pt,55.31pt),(143.5pt,55.31pt)),c((136.6pt,55.31pt),(131pt,49.71pt),(131pt,42.81pt)),z,m((133.2pt,42.81pt)),c((133.2pt,37.12pt),(137.81pt,32.51pt),(143.5pt,32.51pt)),c((149.19pt,32.51pt),(153.8pt,37.12pt),(153.8pt,42.81pt)),c((153.8pt,48.5pt),(149.19pt,53.11pt),(143.5pt,53.11pt)),c((137.81pt,53.11pt),(133.2pt,48.5pt),(133.2pt,42.81pt)),z,m((3pt,42.81pt)),l((19pt,42.81pt)),m((27.22pt,31.06pt)),c((19.7pt,10.39pt),(43.3pt,10.39pt),(35.78pt,31.06pt)),m((44pt,42.81pt)),l((75pt,42.81pt)),m((83.22pt,31.06pt)),c((75.7pt,10.39pt),(99.3pt,10.39pt),(91.78pt,31.06pt)),m((100pt,42.81pt)),l((131pt,42.81pt)),m((139.22pt,31.06pt)),c((131.7pt,10.39pt),(155.3pt,10.39pt),(147.78pt,31.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,42.81pt)),l((13.3pt,41.01pt)),l((14.81pt,42.81pt)),l((13.3pt,44.61pt)),z,m((35.85pt,30.77pt)),l((39.02pt,26.04pt)),l((36.88pt,27.02pt)),l((35.54pt,25.09pt)),z,m((74.7pt,42.81pt)),l((69.3pt,41.01pt)),l((70.81pt,42.81pt)),l((69.3pt,44.61pt)),z,m((91.85pt,30.77pt)),l((95.02pt,26.04pt)),l((92.88pt,27.02pt)),l((91.54pt,25.09pt)),z,m((130.7pt,42.81pt)),l((125.3pt,41.01pt)),l((126.81pt,42.81pt)),l((125.3pt,44.61pt)),z,m((147.85pt,30.77pt)),l((151.02pt,26.04pt)),l((148.88pt,27.02pt)),l((147.54pt,25.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: 13.31pt, $0$)
  place(center + horizon, dx: 8pt, dy: 13.31pt, $1$)
  place(center + horizon, dx: 64pt, dy: 13.31pt, $2$)
  place(center + horizon, dx: -48pt, dy: -19.23pt, $a$)
  place(center + horizon, dx: -20pt, dy: 6.63pt, $b$)
  place(center + horizon, dx: 8pt, dy: -19.23pt, $a$)
  place(center + horizon, dx: 36pt, dy: 6.63pt, $b$)
  place(center + horizon, dx: 64pt, dy: -21.62pt, $a, b$)
})),
caption[DFA $A$], caption[DFA $B$], 
)

#step(1, true)[The product automaton runs $A$ and $B$ at the same time: its states are pairs of their states. We build only the pairs that are reached. The start state is #box[$\(p, 0\)$]\.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: true, equations(0, 4.61, 1.36, 11.82, 3.2,
  [], [$δ\(\(p, 0\), a\)$], [$=$], [$\(δ_A\(p, a\),$#h(1em/6, weak: true)$δ_B\(0, a\)\) = \(q, 0\)$], reason[new],
  [], [$δ\(\(p, 0\), b\)$], [$=$], [$\(δ_A\(p, b\),$#h(1em/6, weak: true)$δ_B\(0, b\)\) = \(p, 1\)$], reason[new],
  [], [$δ\(\(q, 0\), a\)$], [$=$], [$\(δ_A\(q, a\),$#h(1em/6, weak: true)$δ_B\(0, a\)\) = \(p, 0\)$], [],
  [], [$δ\(\(q, 0\), b\)$], [$=$], [$\(δ_A\(q, b\),$#h(1em/6, weak: true)$δ_B\(0, b\)\) = \(q, 1\)$], reason[new],
  [], [$δ\(\(p, 1\), a\)$], [$=$], [$\(δ_A\(p, a\),$#h(1em/6, weak: true)$δ_B\(1, a\)\) = \(q, 1\)$], [],
  [], [$δ\(\(p, 1\), b\)$], [$=$], [$\(δ_A\(p, b\),$#h(1em/6, weak: true)$δ_B\(1, b\)\) = \(p, 2\)$], reason[new],
  [], [$δ\(\(q, 1\), a\)$], [$=$], [$\(δ_A\(q, a\),$#h(1em/6, weak: true)$δ_B\(1, a\)\) = \(p, 1\)$], [],
  [], [$δ\(\(q, 1\), b\)$], [$=$], [$\(δ_A\(q, b\),$#h(1em/6, weak: true)$δ_B\(1, b\)\) = \(q, 2\)$], reason[new],
  [], [$δ\(\(p, 2\), a\)$], [$=$], [$\(δ_A\(p, a\),$#h(1em/6, weak: true)$δ_B\(2, a\)\) = \(q, 2\)$], [],
  [], [$δ\(\(p, 2\), b\)$], [$=$], [$\(δ_A\(p, b\),$#h(1em/6, weak: true)$δ_B\(2, b\)\) = \(p, 2\)$], [],
  [], [$δ\(\(q, 2\), a\)$], [$=$], [$\(δ_A\(q, a\),$#h(1em/6, weak: true)$δ_B\(2, a\)\) = \(p, 2\)$], [],
  [], [$δ\(\(q, 2\), b\)$], [$=$], [$\(δ_A\(q, b\),$#h(1em/6, weak: true)$δ_B\(2, b\)\) = \(q, 2\)$], [],
))

#step(2, false)[Both automata must accept, so a pair is final if its first state is in #box[$F_A = \{p\}$] and its second in #box[$F_B = \{2\}$]\. This holds for #box[$\(p, 2\)$]\.]

#step(3, true)[This DFA with 6 states accepts $L\(A\) ∩ L\(B\)$\.]

#row((13.44, 18.82, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (3.57, 2.31, 2.31, ),
  (right, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ$], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\(p, 0\)$], [$\(q, 0\)$], [$\(p, 1\)$], 
  [$\(q, 0\)$], [$\(p, 0\)$], [$\(q, 1\)$], 
  [$\(p, 1\)$], [$\(q, 1\)$], [$\(p, 2\)$], 
  [$\(q, 1\)$], [$\(p, 1\)$], [$\(q, 2\)$], 
  [$class("normal", ∗)#h(0.222em)\(p, 2\)$], [$\(q, 2\)$], [$\(p, 2\)$], 
  [$\(q, 2\)$], [$\(p, 2\)$], [$\(q, 2\)$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 190pt, height: 159pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,46.4pt)),c((19pt,36.73pt),(26.84pt,28.9pt),(36.5pt,28.9pt)),c((46.16pt,28.9pt),(54pt,36.73pt),(54pt,46.4pt)),c((54pt,56.06pt),(46.16pt,63.9pt),(36.5pt,63.9pt)),c((26.84pt,63.9pt),(19pt,56.06pt),(19pt,46.4pt)),z,m((19pt,112.4pt)),c((19pt,102.73pt),(26.84pt,94.9pt),(36.5pt,94.9pt)),c((46.16pt,94.9pt),(54pt,102.73pt),(54pt,112.4pt)),c((54pt,122.06pt),(46.16pt,129.9pt),(36.5pt,129.9pt)),c((26.84pt,129.9pt),(19pt,122.06pt),(19pt,112.4pt)),z,m((85pt,46.4pt)),c((85pt,36.73pt),(92.84pt,28.9pt),(102.5pt,28.9pt)),c((112.16pt,28.9pt),(120pt,36.73pt),(120pt,46.4pt)),c((120pt,56.06pt),(112.16pt,63.9pt),(102.5pt,63.9pt)),c((92.84pt,63.9pt),(85pt,56.06pt),(85pt,46.4pt)),z,m((85pt,112.4pt)),c((85pt,102.73pt),(92.84pt,94.9pt),(102.5pt,94.9pt)),c((112.16pt,94.9pt),(120pt,102.73pt),(120pt,112.4pt)),c((120pt,122.06pt),(112.16pt,129.9pt),(102.5pt,129.9pt)),c((92.84pt,129.9pt),(85pt,122.06pt),(85pt,112.4pt)),z,m((151pt,46.4pt)),c((151pt,36.73pt),(158.84pt,28.9pt),(168.5pt,28.9pt)),c((178.16pt,28.9pt),(186pt,36.73pt),(186pt,46.4pt)),c((186pt,56.06pt),(178.16pt,63.9pt),(168.5pt,63.9pt)),c((158.84pt,63.9pt),(151pt,56.06pt),(151pt,46.4pt)),z,m((153.2pt,46.4pt)),c((153.2pt,37.95pt),(160.05pt,31.1pt),(168.5pt,31.1pt)),c((176.95pt,31.1pt),(183.8pt,37.95pt),(183.8pt,46.4pt)),c((183.8pt,54.85pt),(176.95pt,61.7pt),(168.5pt,61.7pt)),c((160.05pt,61.7pt),(153.2pt,54.85pt),(153.2pt,46.4pt)),z,m((151pt,112.4pt)),c((151pt,102.73pt),(158.84pt,94.9pt),(168.5pt,94.9pt)),c((178.16pt,94.9pt),(186pt,102.73pt),(186pt,112.4pt)),c((186pt,122.06pt),(178.16pt,129.9pt),(168.5pt,129.9pt)),c((158.84pt,129.9pt),(151pt,122.06pt),(151pt,112.4pt)),z,m((3pt,46.4pt)),l((19pt,46.4pt)),m((42.49pt,62.84pt)),c((46.92pt,75.02pt),(46.92pt,83.77pt),(42.49pt,95.95pt)),m((54pt,46.4pt)),l((85pt,46.4pt)),m((30.51pt,95.95pt)),c((26.08pt,83.77pt),(26.08pt,75.02pt),(30.51pt,62.84pt)),m((54pt,112.4pt)),l((85pt,112.4pt)),m((108.49pt,62.84pt)),c((112.92pt,75.02pt),(112.92pt,83.77pt),(108.49pt,95.95pt)),m((120pt,46.4pt)),l((151pt,46.4pt)),m((96.51pt,95.95pt)),c((92.08pt,83.77pt),(92.08pt,75.02pt),(96.51pt,62.84pt)),m((120pt,112.4pt)),l((151pt,112.4pt)),m((163.97pt,29.49pt)),c((158.28pt,8.24pt),(178.72pt,8.24pt),(173.03pt,29.49pt)),m((174.49pt,62.84pt)),c((178.92pt,75.02pt),(178.92pt,83.77pt),(174.49pt,95.95pt)),m((162.51pt,95.95pt)),c((158.08pt,83.77pt),(158.08pt,75.02pt),(162.51pt,62.84pt)),m((173.03pt,129.3pt)),c((178.72pt,150.55pt),(158.28pt,150.55pt),(163.97pt,129.3pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,46.4pt)),l((13.3pt,44.6pt)),l((14.81pt,46.4pt)),l((13.3pt,48.2pt)),z,m((42.58pt,95.67pt)),l((45.98pt,91.1pt)),l((43.79pt,91.97pt)),l((42.56pt,89.98pt)),z,m((84.7pt,46.4pt)),l((79.3pt,44.6pt)),l((80.81pt,46.4pt)),l((79.3pt,48.2pt)),z,m((30.42pt,63.13pt)),l((27.02pt,67.69pt)),l((29.21pt,66.82pt)),l((30.44pt,68.82pt)),z,m((84.7pt,112.4pt)),l((79.3pt,110.6pt)),l((80.81pt,112.4pt)),l((79.3pt,114.2pt)),z,m((108.58pt,95.67pt)),l((111.98pt,91.1pt)),l((109.79pt,91.97pt)),l((108.56pt,89.98pt)),z,m((150.7pt,46.4pt)),l((145.3pt,44.6pt)),l((146.81pt,46.4pt)),l((145.3pt,48.2pt)),z,m((96.42pt,63.13pt)),l((93.02pt,67.69pt)),l((95.21pt,66.82pt)),l((96.44pt,68.82pt)),z,m((150.7pt,112.4pt)),l((145.3pt,110.6pt)),l((146.81pt,112.4pt)),l((145.3pt,114.2pt)),z,m((173.09pt,29.2pt)),l((175.87pt,24.23pt)),l((173.82pt,25.38pt)),l((172.34pt,23.56pt)),z,m((174.58pt,95.67pt)),l((177.98pt,91.1pt)),l((175.79pt,91.97pt)),l((174.56pt,89.98pt)),z,m((162.42pt,63.13pt)),l((159.02pt,67.69pt)),l((161.21pt,66.82pt)),l((162.44pt,68.82pt)),z,m((163.91pt,129.6pt)),l((161.13pt,134.56pt)),l((163.18pt,133.41pt)),l((164.66pt,135.24pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -58.5pt, dy: -33.1pt, $\(p, 0\)$)
  place(center + horizon, dx: -58.5pt, dy: 32.9pt, $\(q, 0\)$)
  place(center + horizon, dx: 7.5pt, dy: -33.1pt, $\(p, 1\)$)
  place(center + horizon, dx: 7.5pt, dy: 32.9pt, $\(q, 1\)$)
  place(center + horizon, dx: 73.5pt, dy: -33.1pt, $\(p, 2\)$)
  place(center + horizon, dx: 73.5pt, dy: 32.9pt, $\(q, 2\)$)
  place(center + horizon, dx: -43.48pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: -25.5pt, dy: -39.78pt, $b$)
  place(center + horizon, dx: -73.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: -25.5pt, dy: 39.58pt, $b$)
  place(center + horizon, dx: 22.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 40.5pt, dy: -39.78pt, $b$)
  place(center + horizon, dx: -7.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 40.5pt, dy: 39.58pt, $b$)
  place(center + horizon, dx: 73.5pt, dy: -72.62pt, $b$)
  place(center + horizon, dx: 88.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 58.48pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 73.5pt, dy: 72.42pt, $b$)
})),
)

#block(sticky: true, width: 100%)[Union and difference have the same states and transitions. Only the final states differ.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 190pt, height: 159pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,46.4pt)),c((19pt,36.73pt),(26.84pt,28.9pt),(36.5pt,28.9pt)),c((46.16pt,28.9pt),(54pt,36.73pt),(54pt,46.4pt)),c((54pt,56.06pt),(46.16pt,63.9pt),(36.5pt,63.9pt)),c((26.84pt,63.9pt),(19pt,56.06pt),(19pt,46.4pt)),z,m((21.2pt,46.4pt)),c((21.2pt,37.95pt),(28.05pt,31.1pt),(36.5pt,31.1pt)),c((44.95pt,31.1pt),(51.8pt,37.95pt),(51.8pt,46.4pt)),c((51.8pt,54.85pt),(44.95pt,61.7pt),(36.5pt,61.7pt)),c((28.05pt,61.7pt),(21.2pt,54.85pt),(21.2pt,46.4pt)),z,m((19pt,112.4pt)),c((19pt,102.73pt),(26.84pt,94.9pt),(36.5pt,94.9pt)),c((46.16pt,94.9pt),(54pt,102.73pt),(54pt,112.4pt)),c((54pt,122.06pt),(46.16pt,129.9pt),(36.5pt,129.9pt)),c((26.84pt,129.9pt),(19pt,122.06pt),(19pt,112.4pt)),z,m((85pt,46.4pt)),c((85pt,36.73pt),(92.84pt,28.9pt),(102.5pt,28.9pt)),c((112.16pt,28.9pt),(120pt,36.73pt),(120pt,46.4pt)),c((120pt,56.06pt),(112.16pt,63.9pt),(102.5pt,63.9pt)),c((92.84pt,63.9pt),(85pt,56.06pt),(85pt,46.4pt)),z,m((87.2pt,46.4pt)),c((87.2pt,37.95pt),(94.05pt,31.1pt),(102.5pt,31.1pt)),c((110.95pt,31.1pt),(117.8pt,37.95pt),(117.8pt,46.4pt)),c((117.8pt,54.85pt),(110.95pt,61.7pt),(102.5pt,61.7pt)),c((94.05pt,61.7pt),(87.2pt,54.85pt),(87.2pt,46.4pt)),z,m((85pt,112.4pt)),c((85pt,102.73pt),(92.84pt,94.9pt),(102.5pt,94.9pt)),c((112.16pt,94.9pt),(120pt,102.73pt),(120pt,112.4pt)),c((120pt,122.06pt),(112.16pt,129.9pt),(102.5pt,129.9pt)),c((92.84pt,129.9pt),(85pt,122.06pt),(85pt,112.4pt)),z,m((151pt,46.4pt)),c((151pt,36.73pt),(158.84pt,28.9pt),(168.5pt,28.9pt)),c((178.16pt,28.9pt),(186pt,36.73pt),(186pt,46.4pt)),c((186pt,56.06pt),(178.16pt,63.9pt),(168.5pt,63.9pt)),c((158.84pt,63.9pt),(151pt,56.06pt),(151pt,46.4pt)),z,m((151pt,112.4pt)),c((151pt,102.73pt),(158.84pt,94.9pt),(168.5pt,94.9pt)),c((178.16pt,94.9pt),(186pt,102.73pt),(186pt,112.4pt)),c((186pt,122.06pt),(178.16pt,129.9pt),(168.5pt,129.9pt)),c((158.84pt,129.9pt),(151pt,122.06pt),(151pt,112.4pt)),z,m((3pt,46.4pt)),l((19pt,46.4pt)),m((42.49pt,62.84pt)),c((46.92pt,75.02pt),(46.92pt,83.77pt),(42.49pt,95.95pt)),m((54pt,46.4pt)),l((85pt,46.4pt)),m((30.51pt,95.95pt)),c((26.08pt,83.77pt),(26.08pt,75.02pt),(30.51pt,62.84pt)),m((54pt,112.4pt)),l((85pt,112.4pt)),m((108.49pt,62.84pt)),c((112.92pt,75.02pt),(112.92pt,83.77pt),(108.49pt,95.95pt)),m((120pt,46.4pt)),l((151pt,46.4pt)),m((96.51pt,95.95pt)),c((92.08pt,83.77pt),(92.08pt,75.02pt),(96.51pt,62.84pt)),m((120pt,112.4pt)),l((151pt,112.4pt)),m((163.97pt,29.49pt)),c((158.28pt,8.24pt),(178.72pt,8.24pt),(173.03pt,29.49pt)),m((174.49pt,62.84pt)),c((178.92pt,75.02pt),(178.92pt,83.77pt),(174.49pt,95.95pt)),m((162.51pt,95.95pt)),c((158.08pt,83.77pt),(158.08pt,75.02pt),(162.51pt,62.84pt)),m((173.03pt,129.3pt)),c((178.72pt,150.55pt),(158.28pt,150.55pt),(163.97pt,129.3pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,46.4pt)),l((13.3pt,44.6pt)),l((14.81pt,46.4pt)),l((13.3pt,48.2pt)),z,m((42.58pt,95.67pt)),l((45.98pt,91.1pt)),l((43.79pt,91.97pt)),l((42.56pt,89.98pt)),z,m((84.7pt,46.4pt)),l((79.3pt,44.6pt)),l((80.81pt,46.4pt)),l((79.3pt,48.2pt)),z,m((30.42pt,63.13pt)),l((27.02pt,67.69pt)),l((29.21pt,66.82pt)),l((30.44pt,68.82pt)),z,m((84.7pt,112.4pt)),l((79.3pt,110.6pt)),l((80.81pt,112.4pt)),l((79.3pt,114.2pt)),z,m((108.58pt,95.67pt)),l((111.98pt,91.1pt)),l((109.79pt,91.97pt)),l((108.56pt,89.98pt)),z,m((150.7pt,46.4pt)),l((145.3pt,44.6pt)),l((146.81pt,46.4pt)),l((145.3pt,48.2pt)),z,m((96.42pt,63.13pt)),l((93.02pt,67.69pt)),l((95.21pt,66.82pt)),l((96.44pt,68.82pt)),z,m((150.7pt,112.4pt)),l((145.3pt,110.6pt)),l((146.81pt,112.4pt)),l((145.3pt,114.2pt)),z,m((173.09pt,29.2pt)),l((175.87pt,24.23pt)),l((173.82pt,25.38pt)),l((172.34pt,23.56pt)),z,m((174.58pt,95.67pt)),l((177.98pt,91.1pt)),l((175.79pt,91.97pt)),l((174.56pt,89.98pt)),z,m((162.42pt,63.13pt)),l((159.02pt,67.69pt)),l((161.21pt,66.82pt)),l((162.44pt,68.82pt)),z,m((163.91pt,129.6pt)),l((161.13pt,134.56pt)),l((163.18pt,133.41pt)),l((164.66pt,135.24pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -58.5pt, dy: -33.1pt, $\(p, 0\)$)
  place(center + horizon, dx: -58.5pt, dy: 32.9pt, $\(q, 0\)$)
  place(center + horizon, dx: 7.5pt, dy: -33.1pt, $\(p, 1\)$)
  place(center + horizon, dx: 7.5pt, dy: 32.9pt, $\(q, 1\)$)
  place(center + horizon, dx: 73.5pt, dy: -33.1pt, $\(p, 2\)$)
  place(center + horizon, dx: 73.5pt, dy: 32.9pt, $\(q, 2\)$)
  place(center + horizon, dx: -43.48pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: -25.5pt, dy: -39.78pt, $b$)
  place(center + horizon, dx: -73.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: -25.5pt, dy: 39.58pt, $b$)
  place(center + horizon, dx: 22.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 40.5pt, dy: -39.78pt, $b$)
  place(center + horizon, dx: -7.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 40.5pt, dy: 39.58pt, $b$)
  place(center + horizon, dx: 73.5pt, dy: -72.62pt, $b$)
  place(center + horizon, dx: 88.52pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 58.48pt, dy: -0.1pt, $a$)
  place(center + horizon, dx: 73.5pt, dy: 72.42pt, $b$)
})),
caption[DFA $#text(font: "New Computer Modern", style: "italic", "OnlyA")$], 
)

#heading[Complement]

#block(sticky: false, width: 100%)[$N$ accepts every word over #box[$\{a\}$] but $ε$\. Swapping its final states would give $a^∗$, which is not the complement: an NFA must be determinised first.]

#title[Complement of $N$]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 54pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.04pt)),c((19pt,31.13pt),(24.6pt,25.54pt),(31.5pt,25.54pt)),c((38.4pt,25.54pt),(44pt,31.13pt),(44pt,38.04pt)),c((44pt,44.94pt),(38.4pt,50.54pt),(31.5pt,50.54pt)),c((24.6pt,50.54pt),(19pt,44.94pt),(19pt,38.04pt)),z,m((75pt,38.04pt)),c((75pt,31.13pt),(80.6pt,25.54pt),(87.5pt,25.54pt)),c((94.4pt,25.54pt),(100pt,31.13pt),(100pt,38.04pt)),c((100pt,44.94pt),(94.4pt,50.54pt),(87.5pt,50.54pt)),c((80.6pt,50.54pt),(75pt,44.94pt),(75pt,38.04pt)),z,m((77.2pt,38.04pt)),c((77.2pt,32.35pt),(81.81pt,27.74pt),(87.5pt,27.74pt)),c((93.19pt,27.74pt),(97.8pt,32.35pt),(97.8pt,38.04pt)),c((97.8pt,43.72pt),(93.19pt,48.34pt),(87.5pt,48.34pt)),c((81.81pt,48.34pt),(77.2pt,43.72pt),(77.2pt,38.04pt)),z,m((3pt,38.04pt)),l((19pt,38.04pt)),m((27.22pt,26.29pt)),c((19.7pt,5.62pt),(43.3pt,5.62pt),(35.78pt,26.29pt)),m((44pt,38.04pt)),l((75pt,38.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.04pt)),l((13.3pt,36.24pt)),l((14.81pt,38.04pt)),l((13.3pt,39.84pt)),z,m((35.85pt,26pt)),l((39.02pt,21.27pt)),l((36.88pt,22.25pt)),l((35.54pt,20.32pt)),z,m((74.7pt,38.04pt)),l((69.3pt,36.24pt)),l((70.81pt,38.04pt)),l((69.3pt,39.84pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 11.04pt, $p$)
  place(center + horizon, dx: 36pt, dy: 11.04pt, $q$)
  place(center + horizon, dx: -20pt, dy: -21.51pt, $a$)
  place(center + horizon, dx: 8pt, dy: 5.74pt, $a$)
})),
caption[NFA $N$], 
)

#phase[Preparation]

#step(1, true)[We need a complete DFA for #box[$L\(N\)$]\. The subset construction gives the DFA $N'$ with 2 states.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 126pt, height: 55pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.79pt)),c((19pt,31.89pt),(24.6pt,26.29pt),(31.5pt,26.29pt)),l((38.5pt,26.29pt)),c((45.4pt,26.29pt),(51pt,31.89pt),(51pt,38.79pt)),c((51pt,45.69pt),(45.4pt,51.29pt),(38.5pt,51.29pt)),l((31.5pt,51.29pt)),c((24.6pt,51.29pt),(19pt,45.69pt),(19pt,38.79pt)),z,m((82pt,38.79pt)),c((82pt,31.89pt),(87.6pt,26.29pt),(94.5pt,26.29pt)),l((110.5pt,26.29pt)),c((117.4pt,26.29pt),(123pt,31.89pt),(123pt,38.79pt)),c((123pt,45.69pt),(117.4pt,51.29pt),(110.5pt,51.29pt)),l((94.5pt,51.29pt)),c((87.6pt,51.29pt),(82pt,45.69pt),(82pt,38.79pt)),z,m((84.2pt,38.79pt)),c((84.2pt,33.1pt),(88.81pt,28.49pt),(94.5pt,28.49pt)),l((110.5pt,28.49pt)),c((116.19pt,28.49pt),(120.8pt,33.1pt),(120.8pt,38.79pt)),c((120.8pt,44.48pt),(116.19pt,49.09pt),(110.5pt,49.09pt)),l((94.5pt,49.09pt)),c((88.81pt,49.09pt),(84.2pt,44.48pt),(84.2pt,38.79pt)),z,m((3pt,38.79pt)),l((19pt,38.79pt)),m((51pt,38.79pt)),l((82pt,38.79pt)),m((97.95pt,26.29pt)),c((90.43pt,5.62pt),(114.57pt,5.62pt),(107.05pt,26.29pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.79pt)),l((13.3pt,36.99pt)),l((14.81pt,38.79pt)),l((13.3pt,40.59pt)),z,m((81.7pt,38.79pt)),l((76.3pt,36.99pt)),l((77.81pt,38.79pt)),l((76.3pt,40.59pt)),z,m((107.13pt,26pt)),l((110.28pt,21.26pt)),l((108.15pt,22.25pt)),l((106.81pt,20.32pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -28pt, dy: 11.29pt, $\{p\}$)
  place(center + horizon, dx: 39.5pt, dy: 11.29pt, $\{p, q\}$)
  place(center + horizon, dx: 3.5pt, dy: 6pt, $a$)
  place(center + horizon, dx: 39.5pt, dy: -22.01pt, $a$)
})),
)

#phase[Construction]

#step(2, false)[In a complete DFA, each word leads to exactly one state. So $N'$ rejects a word exactly if that state is not final, and it is enough to swap final and non-final states.]

#step(3, false)[The set of final states changes from $F = \{\{p, q\}\}$ to $Q class("binary", ∖) F = \{\{p\}\}$\; all else stays.]

#step(4, true)[This DFA with 2 states accepts $Σ^∗ class("binary", ∖) L\(N\)$, where $Σ = \{a\}$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 126pt, height: 55pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.79pt)),c((19pt,31.89pt),(24.6pt,26.29pt),(31.5pt,26.29pt)),l((38.5pt,26.29pt)),c((45.4pt,26.29pt),(51pt,31.89pt),(51pt,38.79pt)),c((51pt,45.69pt),(45.4pt,51.29pt),(38.5pt,51.29pt)),l((31.5pt,51.29pt)),c((24.6pt,51.29pt),(19pt,45.69pt),(19pt,38.79pt)),z,m((21.2pt,38.79pt)),c((21.2pt,33.1pt),(25.81pt,28.49pt),(31.5pt,28.49pt)),l((38.5pt,28.49pt)),c((44.19pt,28.49pt),(48.8pt,33.1pt),(48.8pt,38.79pt)),c((48.8pt,44.48pt),(44.19pt,49.09pt),(38.5pt,49.09pt)),l((31.5pt,49.09pt)),c((25.81pt,49.09pt),(21.2pt,44.48pt),(21.2pt,38.79pt)),z,m((82pt,38.79pt)),c((82pt,31.89pt),(87.6pt,26.29pt),(94.5pt,26.29pt)),l((110.5pt,26.29pt)),c((117.4pt,26.29pt),(123pt,31.89pt),(123pt,38.79pt)),c((123pt,45.69pt),(117.4pt,51.29pt),(110.5pt,51.29pt)),l((94.5pt,51.29pt)),c((87.6pt,51.29pt),(82pt,45.69pt),(82pt,38.79pt)),z,m((3pt,38.79pt)),l((19pt,38.79pt)),m((51pt,38.79pt)),l((82pt,38.79pt)),m((97.95pt,26.29pt)),c((90.43pt,5.62pt),(114.57pt,5.62pt),(107.05pt,26.29pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.79pt)),l((13.3pt,36.99pt)),l((14.81pt,38.79pt)),l((13.3pt,40.59pt)),z,m((81.7pt,38.79pt)),l((76.3pt,36.99pt)),l((77.81pt,38.79pt)),l((76.3pt,40.59pt)),z,m((107.13pt,26pt)),l((110.28pt,21.26pt)),l((108.15pt,22.25pt)),l((106.81pt,20.32pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -28pt, dy: 11.29pt, $\{p\}$)
  place(center + horizon, dx: 39.5pt, dy: 11.29pt, $\{p, q\}$)
  place(center + horizon, dx: 3.5pt, dy: 6pt, $a$)
  place(center + horizon, dx: 39.5pt, dy: -22.01pt, $a$)
})),
)

#heading[Union, concatenation and star]

#block(sticky: false, width: 100%)[$C$ accepts $a^∗b$, and $D$ accepts $\(b a\)^∗$\.]

#title[Union of $C$ and $D$]

#row((11.7, 11.7, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 54pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.04pt)),c((19pt,31.13pt),(24.6pt,25.54pt),(31.5pt,25.54pt)),c((38.4pt,25.54pt),(44pt,31.13pt),(44pt,38.04pt)),c((44pt,44.94pt),(38.4pt,50.54pt),(31.5pt,50.54pt)),c((24.6pt,50.54pt),(19pt,44.94pt),(19pt,38.04pt)),z,m((75pt,38.04pt)),c((75pt,31.13pt),(80.6pt,25.54pt),(87.5pt,25.54pt)),c((94.4pt,25.54pt),(100pt,31.13pt),(100pt,38.04pt)),c((100pt,44.94pt),(94.4pt,50.54pt),(87.5pt,50.54pt)),c((80.6pt,50.54pt),(75pt,44.94pt),(75pt,38.04pt)),z,m((77.2pt,38.04pt)),c((77.2pt,32.35pt),(81.81pt,27.74pt),(87.5pt,27.74pt)),c((93.19pt,27.74pt),(97.8pt,32.35pt),(97.8pt,38.04pt)),c((97.8pt,43.72pt),(93.19pt,48.34pt),(87.5pt,48.34pt)),c((81.81pt,48.34pt),(77.2pt,43.72pt),(77.2pt,38.04pt)),z,m((3pt,38.04pt)),l((19pt,38.04pt)),m((27.22pt,26.29pt)),c((19.7pt,5.62pt),(43.3pt,5.62pt),(35.78pt,26.29pt)),m((44pt,38.04pt)),l((75pt,38.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.04pt)),l((13.3pt,36.24pt)),l((14.81pt,38.04pt)),l((13.3pt,39.84pt)),z,m((35.85pt,26pt)),l((39.02pt,21.27pt)),l((36.88pt,22.25pt)),l((35.54pt,20.32pt)),z,m((74.7pt,38.04pt)),l((69.3pt,36.24pt)),l((70.81pt,38.04pt)),l((69.3pt,39.84pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 11.04pt, $1$)
  place(center + horizon, dx: 36pt, dy: 11.04pt, $2$)
  place(center + horizon, dx: -20pt, dy: -21.51pt, $a$)
  place(center + horizon, dx: 8pt, dy: 4.36pt, $b$)
})),
scale(90%, reflow: true, box(width: 103pt, height: 40pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,21.1pt)),c((19pt,14.19pt),(24.6pt,8.6pt),(31.5pt,8.6pt)),c((38.4pt,8.6pt),(44pt,14.19pt),(44pt,21.1pt)),c((44pt,28pt),(38.4pt,33.6pt),(31.5pt,33.6pt)),c((24.6pt,33.6pt),(19pt,28pt),(19pt,21.1pt)),z,m((21.2pt,21.1pt)),c((21.2pt,15.41pt),(25.81pt,10.8pt),(31.5pt,10.8pt)),c((37.19pt,10.8pt),(41.8pt,15.41pt),(41.8pt,21.1pt)),c((41.8pt,26.78pt),(37.19pt,31.4pt),(31.5pt,31.4pt)),c((25.81pt,31.4pt),(21.2pt,26.78pt),(21.2pt,21.1pt)),z,m((75pt,21.1pt)),c((75pt,14.19pt),(80.6pt,8.6pt),(87.5pt,8.6pt)),c((94.4pt,8.6pt),(100pt,14.19pt),(100pt,21.1pt)),c((100pt,28pt),(94.4pt,33.6pt),(87.5pt,33.6pt)),c((80.6pt,33.6pt),(75pt,28pt),(75pt,21.1pt)),z,m((3pt,21.1pt)),l((19pt,21.1pt)),m((43.25pt,16.82pt)),c((55.21pt,12.47pt),(63.79pt,12.47pt),(75.75pt,16.82pt)),m((75.75pt,25.37pt)),c((63.79pt,29.72pt),(55.21pt,29.72pt),(43.25pt,25.37pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,21.1pt)),l((13.3pt,19.3pt)),l((14.81pt,21.1pt)),l((13.3pt,22.9pt)),z,m((75.47pt,16.73pt)),l((70.9pt,13.33pt)),l((71.78pt,15.51pt)),l((69.78pt,16.75pt)),z,m((43.53pt,25.46pt)),l((48.1pt,28.86pt)),l((47.22pt,26.68pt)),l((49.22pt,25.44pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 1.1pt, $1$)
  place(center + horizon, dx: 36pt, dy: 1.1pt, $2$)
  place(center + horizon, dx: 8pt, dy: -13.12pt, $b$)
  place(center + horizon, dx: 8pt, dy: 13.93pt, $a$)
})),
caption[DFA $C$], caption[DFA $D$], 
)

#step(1, false)[The new automaton guesses at the start whether to run $C$ or $D$\. We draw the two side by side. So that no name occurs twice, states of $D$ get primes: $1'$ and $2'$\.]

#step(2, false)[We add a new start state, $s$\.]

#step(3, false)[An $ε$\-edge leads from $s$ to each old start state, and only $s$ is a start state now. This adds the edges #box[$s → 1$] and #box[$s → 1'$]\.]

#step(4, false)[It is enough that one of the two accepts, so we unite their sets of final states to $\{2, 1'\}$\.]

#step(5, true)[This $ε$\-NFA with 5 states accepts $L\(C\) ∪ L\(D\)$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 183pt, height: 153pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(fill: ink.transparentize(95%), stroke: pen + (paint: ink.lighten(40%)), m((68.8pt,20pt)),c((68.8pt,16.68pt),(71.49pt,14pt),(74.8pt,14pt)),l((173.8pt,14pt)),c((177.11pt,14pt),(179.8pt,16.68pt),(179.8pt,20pt)),l((179.8pt,69.53pt)),c((179.8pt,72.85pt),(177.11pt,75.53pt),(173.8pt,75.53pt)),l((74.8pt,75.53pt)),c((71.49pt,75.53pt),(68.8pt,72.85pt),(68.8pt,69.53pt)),z,m((68.8pt,108.05pt)),c((68.8pt,104.73pt),(71.49pt,102.05pt),(74.8pt,102.05pt)),l((173.8pt,102.05pt)),c((177.11pt,102.05pt),(179.8pt,104.73pt),(179.8pt,108.05pt)),l((179.8pt,143.46pt)),c((179.8pt,146.78pt),(177.11pt,149.46pt),(173.8pt,149.46pt)),l((74.8pt,149.46pt)),c((71.49pt,149.46pt),(68.8pt,146.78pt),(68.8pt,143.46pt)),z,))
  place(top + left, curve(stroke: pen, m((91.8pt,56.03pt)),c((91.8pt,49.13pt),(97.4pt,43.53pt),(104.3pt,43.53pt)),c((111.2pt,43.53pt),(116.8pt,49.13pt),(116.8pt,56.03pt)),c((116.8pt,62.94pt),(111.2pt,68.53pt),(104.3pt,68.53pt)),c((97.4pt,68.53pt),(91.8pt,62.94pt),(91.8pt,56.03pt)),z,m((147.8pt,56.03pt)),c((147.8pt,49.13pt),(153.4pt,43.53pt),(160.3pt,43.53pt)),c((167.2pt,43.53pt),(172.8pt,49.13pt),(172.8pt,56.03pt)),c((172.8pt,62.94pt),(167.2pt,68.53pt),(160.3pt,68.53pt)),c((153.4pt,68.53pt),(147.8pt,62.94pt),(147.8pt,56.03pt)),z,m((150pt,56.03pt)),c((150pt,50.34pt),(154.61pt,45.73pt),(160.3pt,45.73pt)),c((165.99pt,45.73pt),(170.6pt,50.34pt),(170.6pt,56.03pt)),c((170.6pt,61.72pt),(165.99pt,66.33pt),(160.3pt,66.33pt)),c((154.61pt,66.33pt),(150pt,61.72pt),(150pt,56.03pt)),z,m((91.8pt,127.14pt)),c((91.8pt,120.24pt),(97.4pt,114.64pt),(104.3pt,114.64pt)),c((111.2pt,114.64pt),(116.8pt,120.24pt),(116.8pt,127.14pt)),c((116.8pt,134.04pt),(111.2pt,139.64pt),(104.3pt,139.64pt)),c((97.4pt,139.64pt),(91.8pt,134.04pt),(91.8pt,127.14pt)),z,m((94pt,127.14pt)),c((94pt,121.45pt),(98.61pt,116.84pt),(104.3pt,116.84pt)),c((109.99pt,116.84pt),(114.6pt,121.45pt),(114.6pt,127.14pt)),c((114.6pt,132.83pt),(109.99pt,137.44pt),(104.3pt,137.44pt)),c((98.61pt,137.44pt),(94pt,132.83pt),(94pt,127.14pt)),z,m((147.8pt,127.14pt)),c((147.8pt,120.24pt),(153.4pt,114.64pt),(160.3pt,114.64pt)),c((167.2pt,114.64pt),(172.8pt,120.24pt),(172.8pt,127.14pt)),c((172.8pt,134.04pt),(167.2pt,139.64pt),(160.3pt,139.64pt)),c((153.4pt,139.64pt),(147.8pt,134.04pt),(147.8pt,127.14pt)),z,m((100.02pt,44.29pt)),c((92.5pt,23.61pt),(116.1pt,23.61pt),(108.58pt,44.29pt)),m((116.8pt,56.03pt)),l((147.8pt,56.03pt)),m((116.05pt,122.87pt)),c((128.01pt,118.51pt),(136.59pt,118.51pt),(148.55pt,122.87pt)),m((148.55pt,131.42pt)),c((136.59pt,135.77pt),(128.01pt,135.77pt),(116.05pt,131.42pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((108.65pt,44pt)),l((111.82pt,39.26pt)),l((109.68pt,40.25pt)),l((108.34pt,38.31pt)),z,m((147.5pt,56.03pt)),l((142.1pt,54.23pt)),l((143.61pt,56.03pt)),l((142.1pt,57.83pt)),z,m((148.27pt,122.77pt)),l((143.7pt,119.37pt)),l((144.58pt,121.56pt)),l((142.58pt,122.79pt)),z,m((116.33pt,131.51pt)),l((120.9pt,134.91pt)),l((120.02pt,132.73pt)),l((122.02pt,131.49pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -14.37pt, dy: -69.5pt, $C$)
  place(center + horizon, dx: -14.12pt, dy: 18.79pt, $D$)
  place(center + horizon, dx: 12.8pt, dy: -20.47pt, $1$)
  place(center + horizon, dx: 68.8pt, dy: -20.47pt, $2$)
  place(center + horizon, dx: 12.8pt, dy: 50.64pt, $1'$)
  place(center + horizon, dx: 68.8pt, dy: 50.64pt, $2'$)
  place(center + horizon, dx: 12.8pt, dy: -53.01pt, $a$)
  place(center + horizon, dx: 40.8pt, dy: -27.15pt, $b$)
  place(center + horizon, dx: 40.8pt, dy: 36.42pt, $b$)
  place(center + horizon, dx: 40.8pt, dy: 63.47pt, $a$)
  let ink = rgb("D14900")
  let pen = (paint: ink, thickness: 1.3pt, join: "round")
  place(top + left, curve(fill: ink.transparentize(90%), stroke: none, m((19pt,91.59pt)),c((19pt,84.68pt),(24.6pt,79.09pt),(31.5pt,79.09pt)),c((38.4pt,79.09pt),(44pt,84.68pt),(44pt,91.59pt)),c((44pt,98.49pt),(38.4pt,104.09pt),(31.5pt,104.09pt)),c((24.6pt,104.09pt),(19pt,98.49pt),(19pt,91.59pt)),z,))
  place(top + left, curve(stroke: pen, m((19pt,91.59pt)),c((19pt,84.68pt),(24.6pt,79.09pt),(31.5pt,79.09pt)),c((38.4pt,79.09pt),(44pt,84.68pt),(44pt,91.59pt)),c((44pt,98.49pt),(38.4pt,104.09pt),(31.5pt,104.09pt)),c((24.6pt,104.09pt),(19pt,98.49pt),(19pt,91.59pt)),z,m((3pt,91.59pt)),l((19pt,91.59pt)),m((43.51pt,88.13pt)),c((64.74pt,82.04pt),(76.34pt,76.37pt),(94.19pt,63.38pt)),m((42.73pt,97.07pt)),l((93.07pt,121.66pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.35pt,91.59pt)),l((12.95pt,89.79pt)),l((14.46pt,91.59pt)),l((12.95pt,93.39pt)),z,m((93.66pt,63.76pt)),l((88.22pt,65.44pt)),l((90.5pt,66.02pt)),l((90.31pt,68.37pt)),z,m((92.48pt,121.37pt)),l((88.42pt,117.38pt)),l((88.99pt,119.66pt)),l((86.84pt,120.62pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -60pt, dy: 15.09pt, $s$)
  place(center + horizon, dx: -18.66pt, dy: 7.49pt, $ε$)
  place(center + horizon, dx: -30.36pt, dy: 36.55pt, $ε$)
})),
)

#title[Concatenation of $C$ and $D$]

#step(1, false)[The new automaton first runs $C$\. Whenever $C$ could accept, it may change over to $D$\. So that no name occurs twice, states of $D$ get primes: $1'$ and $2'$\.]

#step(2, false)[From each final state of $C$, an $ε$\-edge leads to each start state of $D$\. This adds the edge #box[$2 → 1'$]\.]

#step(3, false)[Every run must begin in $C$, so no state of $D$ stays a start state.]

#step(4, false)[A word of $L\(D\)$ must still follow, so no state of $C$ stays final.]

#step(5, true)[This $ε$\-NFA with 4 states accepts $L\(C\) ⋅ L\(D\)$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 253pt, height: 82pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(fill: ink.transparentize(95%), stroke: pen + (paint: ink.lighten(40%)), m((3pt,20pt)),c((3pt,16.68pt),(5.69pt,14pt),(9pt,14pt)),l((108pt,14pt)),c((111.31pt,14pt),(114pt,16.68pt),(114pt,20pt)),l((114pt,69.53pt)),c((114pt,72.85pt),(111.31pt,75.53pt),(108pt,75.53pt)),l((9pt,75.53pt)),c((5.69pt,75.53pt),(3pt,72.85pt),(3pt,69.53pt)),z,m((138.8pt,36.94pt)),c((138.8pt,33.62pt),(141.49pt,30.94pt),(144.8pt,30.94pt)),l((243.8pt,30.94pt)),c((247.11pt,30.94pt),(249.8pt,33.62pt),(249.8pt,36.94pt)),l((249.8pt,72.36pt)),c((249.8pt,75.67pt),(247.11pt,78.36pt),(243.8pt,78.36pt)),l((144.8pt,78.36pt)),c((141.49pt,78.36pt),(138.8pt,75.67pt),(138.8pt,72.36pt)),z,))
  place(top + left, curve(stroke: pen, m((26pt,56.03pt)),c((26pt,49.13pt),(31.6pt,43.53pt),(38.5pt,43.53pt)),c((45.4pt,43.53pt),(51pt,49.13pt),(51pt,56.03pt)),c((51pt,62.94pt),(45.4pt,68.53pt),(38.5pt,68.53pt)),c((31.6pt,68.53pt),(26pt,62.94pt),(26pt,56.03pt)),z,m((82pt,56.03pt)),c((82pt,49.13pt),(87.6pt,43.53pt),(94.5pt,43.53pt)),c((101.4pt,43.53pt),(107pt,49.13pt),(107pt,56.03pt)),c((107pt,62.94pt),(101.4pt,68.53pt),(94.5pt,68.53pt)),c((87.6pt,68.53pt),(82pt,62.94pt),(82pt,56.03pt)),z,m((161.8pt,56.03pt)),c((161.8pt,49.13pt),(167.4pt,43.53pt),(174.3pt,43.53pt)),c((181.2pt,43.53pt),(186.8pt,49.13pt),(186.8pt,56.03pt)),c((186.8pt,62.94pt),(181.2pt,68.53pt),(174.3pt,68.53pt)),c((167.4pt,68.53pt),(161.8pt,62.94pt),(161.8pt,56.03pt)),z,m((164pt,56.03pt)),c((164pt,50.34pt),(168.61pt,45.73pt),(174.3pt,45.73pt)),c((179.99pt,45.73pt),(184.6pt,50.34pt),(184.6pt,56.03pt)),c((184.6pt,61.72pt),(179.99pt,66.33pt),(174.3pt,66.33pt)),c((168.61pt,66.33pt),(164pt,61.72pt),(164pt,56.03pt)),z,m((217.8pt,56.03pt)),c((217.8pt,49.13pt),(223.4pt,43.53pt),(230.3pt,43.53pt)),c((237.2pt,43.53pt),(242.8pt,49.13pt),(242.8pt,56.03pt)),c((242.8pt,62.94pt),(237.2pt,68.53pt),(230.3pt,68.53pt)),c((223.4pt,68.53pt),(217.8pt,62.94pt),(217.8pt,56.03pt)),z,m((10pt,56.03pt)),l((26pt,56.03pt)),m((34.22pt,44.29pt)),c((26.7pt,23.61pt),(50.3pt,23.61pt),(42.78pt,44.29pt)),m((51pt,56.03pt)),l((82pt,56.03pt)),m((186.05pt,51.76pt)),c((198.01pt,47.4pt),(206.59pt,47.4pt),(218.55pt,51.76pt)),m((218.55pt,60.31pt)),c((206.59pt,64.66pt),(198.01pt,64.66pt),(186.05pt,60.31pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((25.7pt,56.03pt)),l((20.3pt,54.23pt)),l((21.81pt,56.03pt)),l((20.3pt,57.83pt)),z,m((42.85pt,44pt)),l((46.02pt,39.26pt)),l((43.88pt,40.25pt)),l((42.54pt,38.31pt)),z,m((81.7pt,56.03pt)),l((76.3pt,54.23pt)),l((77.81pt,56.03pt)),l((76.3pt,57.83pt)),z,m((218.27pt,51.66pt)),l((213.7pt,48.27pt)),l((214.58pt,50.45pt)),l((212.58pt,51.68pt)),z,m((186.33pt,60.4pt)),l((190.9pt,63.8pt)),l((190.02pt,61.62pt)),l((192.02pt,60.38pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -115.17pt, dy: -34pt, $C$)
  place(center + horizon, dx: 20.88pt, dy: -16.82pt, $D$)
  place(center + horizon, dx: -88pt, dy: 15.03pt, $1$)
  place(center + horizon, dx: -32pt, dy: 15.03pt, $2$)
  place(center + horizon, dx: 47.8pt, dy: 15.03pt, $1'$)
  place(center + horizon, dx: 103.8pt, dy: 15.03pt, $2'$)
  place(center + horizon, dx: -88pt, dy: -17.51pt, $a$)
  place(center + horizon, dx: -60pt, dy: 8.35pt, $b$)
  place(center + horizon, dx: 75.8pt, dy: 0.81pt, $b$)
  place(center + horizon, dx: 75.8pt, dy: 27.86pt, $a$)
  let ink = rgb("D14900")
  let pen = (paint: ink, thickness: 1.3pt, join: "round")
  place(top + left, curve(stroke: pen, m((107pt,56.03pt)),l((161.8pt,56.03pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((161.15pt,56.03pt)),l((155.75pt,54.23pt)),l((157.26pt,56.03pt)),l((155.75pt,57.83pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: 3.52pt, dy: 9.62pt, $ε$)
})),
)

#block(sticky: false, width: 100%)[An edge leads back into the start state of $C$\. Making that state final would let in the word $a$, so the star needs a new state.]

#title[Kleene star of $C$]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 54pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.04pt)),c((19pt,31.13pt),(24.6pt,25.54pt),(31.5pt,25.54pt)),c((38.4pt,25.54pt),(44pt,31.13pt),(44pt,38.04pt)),c((44pt,44.94pt),(38.4pt,50.54pt),(31.5pt,50.54pt)),c((24.6pt,50.54pt),(19pt,44.94pt),(19pt,38.04pt)),z,m((75pt,38.04pt)),c((75pt,31.13pt),(80.6pt,25.54pt),(87.5pt,25.54pt)),c((94.4pt,25.54pt),(100pt,31.13pt),(100pt,38.04pt)),c((100pt,44.94pt),(94.4pt,50.54pt),(87.5pt,50.54pt)),c((80.6pt,50.54pt),(75pt,44.94pt),(75pt,38.04pt)),z,m((77.2pt,38.04pt)),c((77.2pt,32.35pt),(81.81pt,27.74pt),(87.5pt,27.74pt)),c((93.19pt,27.74pt),(97.8pt,32.35pt),(97.8pt,38.04pt)),c((97.8pt,43.72pt),(93.19pt,48.34pt),(87.5pt,48.34pt)),c((81.81pt,48.34pt),(77.2pt,43.72pt),(77.2pt,38.04pt)),z,m((3pt,38.04pt)),l((19pt,38.04pt)),m((27.22pt,26.29pt)),c((19.7pt,5.62pt),(43.3pt,5.62pt),(35.78pt,26.29pt)),m((44pt,38.04pt)),l((75pt,38.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.04pt)),l((13.3pt,36.24pt)),l((14.81pt,38.04pt)),l((13.3pt,39.84pt)),z,m((35.85pt,26pt)),l((39.02pt,21.27pt)),l((36.88pt,22.25pt)),l((35.54pt,20.32pt)),z,m((74.7pt,38.04pt)),l((69.3pt,36.24pt)),l((70.81pt,38.04pt)),l((69.3pt,39.84pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 11.04pt, $1$)
  place(center + horizon, dx: 36pt, dy: 11.04pt, $2$)
  place(center + horizon, dx: -20pt, dy: -21.51pt, $a$)
  place(center + horizon, dx: 8pt, dy: 4.36pt, $b$)
})),
caption[DFA $C$], 
)

#step(1, false)[Whenever $C$ could accept, the new automaton may begin again. It must also accept $ε$\; one new state does both.]

#step(2, false)[The new start state $s$ is final, so $ε$ is accepted. Making an old start state final instead could be wrong if edges lead back to it.]

#step(3, false)[An $ε$\-edge leads from $s$ to each old start state, and only $s$ is a start state now. This adds the edge #box[$s → 1$]\.]

#step(4, false)[Each old final state stays final and gets an $ε$\-edge back to $s$, where the next word can begin. This adds the edge #box[$2 → s$]\.]

#step(5, true)[This $ε$\-NFA with 3 states accepts $L\(C\)^(class("normal", ∗))$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 183pt, height: 96pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(fill: ink.transparentize(95%), stroke: pen + (paint: ink.lighten(40%)), m((68.8pt,20pt)),c((68.8pt,16.68pt),(71.49pt,14pt),(74.8pt,14pt)),l((173.8pt,14pt)),c((177.11pt,14pt),(179.8pt,16.68pt),(179.8pt,20pt)),l((179.8pt,69.53pt)),c((179.8pt,72.85pt),(177.11pt,75.53pt),(173.8pt,75.53pt)),l((74.8pt,75.53pt)),c((71.49pt,75.53pt),(68.8pt,72.85pt),(68.8pt,69.53pt)),z,))
  place(top + left, curve(stroke: pen, m((91.8pt,56.03pt)),c((91.8pt,49.13pt),(97.4pt,43.53pt),(104.3pt,43.53pt)),c((111.2pt,43.53pt),(116.8pt,49.13pt),(116.8pt,56.03pt)),c((116.8pt,62.94pt),(111.2pt,68.53pt),(104.3pt,68.53pt)),c((97.4pt,68.53pt),(91.8pt,62.94pt),(91.8pt,56.03pt)),z,m((147.8pt,56.03pt)),c((147.8pt,49.13pt),(153.4pt,43.53pt),(160.3pt,43.53pt)),c((167.2pt,43.53pt),(172.8pt,49.13pt),(172.8pt,56.03pt)),c((172.8pt,62.94pt),(167.2pt,68.53pt),(160.3pt,68.53pt)),c((153.4pt,68.53pt),(147.8pt,62.94pt),(147.8pt,56.03pt)),z,m((150pt,56.03pt)),c((150pt,50.34pt),(154.61pt,45.73pt),(160.3pt,45.73pt)),c((165.99pt,45.73pt),(170.6pt,50.34pt),(170.6pt,56.03pt)),c((170.6pt,61.72pt),(165.99pt,66.33pt),(160.3pt,66.33pt)),c((154.61pt,66.33pt),(150pt,61.72pt),(150pt,56.03pt)),z,m((103.21pt,43.58pt)),c((101.29pt,21.66pt),(124.09pt,27.77pt),(111.47pt,45.79pt)),m((116.8pt,56.03pt)),l((147.8pt,56.03pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((111.62pt,45.53pt)),l((115.9pt,41.78pt)),l((113.58pt,42.18pt)),l((112.79pt,39.96pt)),z,m((147.5pt,56.03pt)),l((142.1pt,54.23pt)),l((143.61pt,56.03pt)),l((142.1pt,57.83pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -14.37pt, dy: -41pt, $C$)
  place(center + horizon, dx: 12.8pt, dy: 8.03pt, $1$)
  place(center + horizon, dx: 68.8pt, dy: 8.03pt, $2$)
  place(center + horizon, dx: 21.52pt, dy: -24.01pt, $a$)
  place(center + horizon, dx: 40.8pt, dy: 1.35pt, $b$)
  let ink = rgb("D14900")
  let pen = (paint: ink, thickness: 1.3pt, join: "round")
  place(top + left, curve(fill: ink.transparentize(90%), stroke: none, m((19pt,56.03pt)),c((19pt,49.13pt),(24.6pt,43.53pt),(31.5pt,43.53pt)),c((38.4pt,43.53pt),(44pt,49.13pt),(44pt,56.03pt)),c((44pt,62.94pt),(38.4pt,68.53pt),(31.5pt,68.53pt)),c((24.6pt,68.53pt),(19pt,62.94pt),(19pt,56.03pt)),z,))
  place(top + left, curve(stroke: pen, m((19pt,56.03pt)),c((19pt,49.13pt),(24.6pt,43.53pt),(31.5pt,43.53pt)),c((38.4pt,43.53pt),(44pt,49.13pt),(44pt,56.03pt)),c((44pt,62.94pt),(38.4pt,68.53pt),(31.5pt,68.53pt)),c((24.6pt,68.53pt),(19pt,62.94pt),(19pt,56.03pt)),z,m((21.2pt,56.03pt)),c((21.2pt,50.34pt),(25.81pt,45.73pt),(31.5pt,45.73pt)),c((37.19pt,45.73pt),(41.8pt,50.34pt),(41.8pt,56.03pt)),c((41.8pt,61.72pt),(37.19pt,66.33pt),(31.5pt,66.33pt)),c((25.81pt,66.33pt),(21.2pt,61.72pt),(21.2pt,56.03pt)),z,m((3pt,56.03pt)),l((19pt,56.03pt)),m((44pt,56.03pt)),l((91.8pt,56.03pt)),m((150.72pt,64.07pt)),c((117.84pt,91.66pt),(73.96pt,91.66pt),(41.08pt,64.07pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.35pt,56.03pt)),l((12.95pt,54.23pt)),l((14.46pt,56.03pt)),l((12.95pt,57.83pt)),z,m((91.15pt,56.03pt)),l((85.75pt,54.23pt)),l((87.26pt,56.03pt)),l((85.75pt,57.83pt)),z,m((41.59pt,64.47pt)),l((44.71pt,69.22pt)),l((44.64pt,66.88pt)),l((46.94pt,66.4pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -60pt, dy: 8.03pt, $s$)
  place(center + horizon, dx: -31.25pt, dy: 2.62pt, $ε$)
  place(center + horizon, dx: 4.4pt, dy: 42.18pt, $ε$)
})),
)

#heading[Reversal]

#title[Reversal of $C$]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 54pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.04pt)),c((19pt,31.13pt),(24.6pt,25.54pt),(31.5pt,25.54pt)),c((38.4pt,25.54pt),(44pt,31.13pt),(44pt,38.04pt)),c((44pt,44.94pt),(38.4pt,50.54pt),(31.5pt,50.54pt)),c((24.6pt,50.54pt),(19pt,44.94pt),(19pt,38.04pt)),z,m((75pt,38.04pt)),c((75pt,31.13pt),(80.6pt,25.54pt),(87.5pt,25.54pt)),c((94.4pt,25.54pt),(100pt,31.13pt),(100pt,38.04pt)),c((100pt,44.94pt),(94.4pt,50.54pt),(87.5pt,50.54pt)),c((80.6pt,50.54pt),(75pt,44.94pt),(75pt,38.04pt)),z,m((77.2pt,38.04pt)),c((77.2pt,32.35pt),(81.81pt,27.74pt),(87.5pt,27.74pt)),c((93.19pt,27.74pt),(97.8pt,32.35pt),(97.8pt,38.04pt)),c((97.8pt,43.72pt),(93.19pt,48.34pt),(87.5pt,48.34pt)),c((81.81pt,48.34pt),(77.2pt,43.72pt),(77.2pt,38.04pt)),z,m((3pt,38.04pt)),l((19pt,38.04pt)),m((27.22pt,26.29pt)),c((19.7pt,5.62pt),(43.3pt,5.62pt),(35.78pt,26.29pt)),m((44pt,38.04pt)),l((75pt,38.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.04pt)),l((13.3pt,36.24pt)),l((14.81pt,38.04pt)),l((13.3pt,39.84pt)),z,m((35.85pt,26pt)),l((39.02pt,21.27pt)),l((36.88pt,22.25pt)),l((35.54pt,20.32pt)),z,m((74.7pt,38.04pt)),l((69.3pt,36.24pt)),l((70.81pt,38.04pt)),l((69.3pt,39.84pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 11.04pt, $1$)
  place(center + horizon, dx: 36pt, dy: 11.04pt, $2$)
  place(center + horizon, dx: -20pt, dy: -21.51pt, $a$)
  place(center + horizon, dx: 8pt, dy: 4.36pt, $b$)
})),
caption[DFA $C$], 
)

#step(1, false)[To read a word backwards, we follow its run in $C$ from the end to the start. So the states stay, and every edge is turned round.]

#step(2, false)[A run now begins where it used to end: the old set of final states, #box[$\{2\}$], is the new set of start states.]

#step(3, false)[It ends where it used to begin: the old set of start states, #box[$\{1\}$], is the new set of final states.]

#step(4, true)[This NFA with 2 states accepts the mirror language $L\(C\)^R$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((75pt,38.04pt)),c((75pt,31.13pt),(80.6pt,25.54pt),(87.5pt,25.54pt)),c((94.4pt,25.54pt),(100pt,31.13pt),(100pt,38.04pt)),c((100pt,44.94pt),(94.4pt,50.54pt),(87.5pt,50.54pt)),c((80.6pt,50.54pt),(75pt,44.94pt),(75pt,38.04pt)),z,m((77.2pt,38.04pt)),c((77.2pt,32.35pt),(81.81pt,27.74pt),(87.5pt,27.74pt)),c((93.19pt,27.74pt),(97.8pt,32.35pt),(97.8pt,38.04pt)),c((97.8pt,43.72pt),(93.19pt,48.34pt),(87.5pt,48.34pt)),c((81.81pt,48.34pt),(77.2pt,43.72pt),(77.2pt,38.04pt)),z,m((19pt,38.04pt)),c((19pt,31.13pt),(24.6pt,25.54pt),(31.5pt,25.54pt)),c((38.4pt,25.54pt),(44pt,31.13pt),(44pt,38.04pt)),c((44pt,44.94pt),(38.4pt,50.54pt),(31.5pt,50.54pt)),c((24.6pt,50.54pt),(19pt,44.94pt),(19pt,38.04pt)),z,m((3pt,38.04pt)),l((19pt,38.04pt)),m((83.22pt,26.29pt)),c((75.7pt,5.62pt),(99.3pt,5.62pt),(91.78pt,26.29pt)),m((44pt,38.04pt)),l((75pt,38.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.04pt)),l((13.3pt,36.24pt)),l((14.81pt,38.04pt)),l((13.3pt,39.84pt)),z,m((91.85pt,26pt)),l((95.02pt,21.27pt)),l((92.88pt,22.25pt)),l((91.54pt,20.32pt)),z,m((74.7pt,38.04pt)),l((69.3pt,36.24pt)),l((70.81pt,38.04pt)),l((69.3pt,39.84pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: 36pt, dy: 7.04pt, $1$)
  place(center + horizon, dx: -20pt, dy: 7.04pt, $2$)
  place(center + horizon, dx: 36pt, dy: -25.51pt, $a$)
  place(center + horizon, dx: 8pt, dy: 0.36pt, $b$)
})),
)
