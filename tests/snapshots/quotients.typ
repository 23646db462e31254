// Made by Tafel.
#let ink = rgb("#1F3A5F")
#let stress = rgb("#D14900")
#let faded = rgb("#8C8C8C")
#let tint = stress.lighten(84%)

#set document(title: "More on regular languages")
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
  #text(size: 17pt, fill: ink, strong[More on regular languages])
]))

#heading[Cutting words]

#title[Right quotient of $L\(A\)$ by $L\(B\)$]

#row((16.28, 11.7, ), horizon,
scale(90%, reflow: true, box(width: 159pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((131pt,40.81pt)),c((131pt,33.9pt),(136.6pt,28.31pt),(143.5pt,28.31pt)),c((150.4pt,28.31pt),(156pt,33.9pt),(156pt,40.81pt)),c((156pt,47.71pt),(150.4pt,53.31pt),(143.5pt,53.31pt)),c((136.6pt,53.31pt),(131pt,47.71pt),(131pt,40.81pt)),z,m((133.2pt,40.81pt)),c((133.2pt,35.12pt),(137.81pt,30.51pt),(143.5pt,30.51pt)),c((149.19pt,30.51pt),(153.8pt,35.12pt),(153.8pt,40.81pt)),c((153.8pt,46.5pt),(149.19pt,51.11pt),(143.5pt,51.11pt)),c((137.81pt,51.11pt),(133.2pt,46.5pt),(133.2pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((139.22pt,29.06pt)),c((131.7pt,8.39pt),(155.3pt,8.39pt),(147.78pt,29.06pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((100pt,40.81pt)),l((131pt,40.81pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((147.85pt,28.77pt)),l((151.02pt,24.04pt)),l((148.88pt,25.02pt)),l((147.54pt,23.09pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((130.7pt,40.81pt)),l((125.3pt,39.01pt)),l((126.81pt,40.81pt)),l((125.3pt,42.61pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: 9.81pt, $p$)
  place(center + horizon, dx: 64pt, dy: 9.81pt, $r$)
  place(center + horizon, dx: 8pt, dy: 9.81pt, $q$)
  place(center + horizon, dx: -20pt, dy: -3.03pt, $a$)
  place(center + horizon, dx: 64pt, dy: -24.12pt, $b$)
  place(center + horizon, dx: -20pt, dy: 24.03pt, $b$)
  place(center + horizon, dx: 36pt, dy: 4.51pt, $a$)
})),
scale(90%, reflow: true, box(width: 103pt, height: 57pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((77.2pt,40.81pt)),c((77.2pt,35.12pt),(81.81pt,30.51pt),(87.5pt,30.51pt)),c((93.19pt,30.51pt),(97.8pt,35.12pt),(97.8pt,40.81pt)),c((97.8pt,46.5pt),(93.19pt,51.11pt),(87.5pt,51.11pt)),c((81.81pt,51.11pt),(77.2pt,46.5pt),(77.2pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((44pt,40.81pt)),l((75pt,40.81pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((74.7pt,40.81pt)),l((69.3pt,39.01pt)),l((70.81pt,40.81pt)),l((69.3pt,42.61pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 12.31pt, $1$)
  place(center + horizon, dx: 36pt, dy: 12.31pt, $2$)
  place(center + horizon, dx: 8pt, dy: 7.01pt, $a$)
  place(center + horizon, dx: 36pt, dy: -21.62pt, $b$)
})),
caption[DFA $A$], caption[DFA $B$], 
)

#step(1, false)[The right quotient #box[$L\(A\)class("normal", \/)L\(B\)$] holds the words $u$ with #box[$u v ∈ L\(A\)$] for some #box[$v ∈ L\(B\)$]\. We keep the states and edges of $A$\. A state becomes final if a word of #box[$L\(B\)$] leads from it to a final state of $A$\.]

#step(2, false)[No word of $L\(B\)$ leads from $p$ to a final state of $A$, so $p$ is not final.]

#step(3, false)[No word of $L\(B\)$ leads from $r$ to a final state of $A$, so $r$ is not final.]

#step(4, false)[The word $a ∈ L\(B\)$ leads from $q$ to a final state of $A$, so $q$ is final.]

#step(5, true)[The set of final states is now $\{q\}$\. This DFA with 3 states accepts $L\(A\)class("normal", \/)L\(B\)$\.]

#row((18.91, 16.28, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (2.18, 13.02, ),
  (center, center, ),
  (1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([state], [word of $L\(B\)$ to a final state]),
  grid.hline(stroke: 0.5pt),
  [$p$], [–], 
  [$r$], [–], 
  [$q$], [$a$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 159pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((131pt,40.81pt)),c((131pt,33.9pt),(136.6pt,28.31pt),(143.5pt,28.31pt)),c((150.4pt,28.31pt),(156pt,33.9pt),(156pt,40.81pt)),c((156pt,47.71pt),(150.4pt,53.31pt),(143.5pt,53.31pt)),c((136.6pt,53.31pt),(131pt,47.71pt),(131pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((77.2pt,40.81pt)),c((77.2pt,35.12pt),(81.81pt,30.51pt),(87.5pt,30.51pt)),c((93.19pt,30.51pt),(97.8pt,35.12pt),(97.8pt,40.81pt)),c((97.8pt,46.5pt),(93.19pt,51.11pt),(87.5pt,51.11pt)),c((81.81pt,51.11pt),(77.2pt,46.5pt),(77.2pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((139.22pt,29.06pt)),c((131.7pt,8.39pt),(155.3pt,8.39pt),(147.78pt,29.06pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((100pt,40.81pt)),l((131pt,40.81pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((147.85pt,28.77pt)),l((151.02pt,24.04pt)),l((148.88pt,25.02pt)),l((147.54pt,23.09pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((130.7pt,40.81pt)),l((125.3pt,39.01pt)),l((126.81pt,40.81pt)),l((125.3pt,42.61pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: 9.81pt, $p$)
  place(center + horizon, dx: 64pt, dy: 9.81pt, $r$)
  place(center + horizon, dx: 8pt, dy: 9.81pt, $q$)
  place(center + horizon, dx: -20pt, dy: -3.03pt, $a$)
  place(center + horizon, dx: 64pt, dy: -24.12pt, $b$)
  place(center + horizon, dx: -20pt, dy: 24.03pt, $b$)
  place(center + horizon, dx: 36pt, dy: 4.51pt, $a$)
})),
)

#title[The factors of $L\(A\)$]

#block(sticky: false, width: 100%)[#box[$"Fact"\(L\(A\)\)$] holds the words $v$ with #box[$u v w ∈ L\(A\)$] for some $u$ and $w$\. We keep the states and edges of $A$\. Each reachable state becomes a start state, and each from which a final state can be reached becomes final. The word $a a$ leads from the start of $A$ to $r$, so $r$ is a start state. The word $a a$ leads from $p$ to a final state of $A$, so $p$ is final. The set of start states is now #box[$\{p, r, q\}$]\. The set of final states is now #box[$\{p, r, q\}$]\. This NFA with 3 states accepts #box[$"Fact"\(L\(A\)\)$]\.]

#row((17.88, 16.28, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (9.19, 1.09, 1.09, 0.7, ),
  (center, center, center, center, ),
  (1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([state], [$p$], [$r$], [$q$]),
  grid.hline(stroke: 0.5pt),
  [word from the start], [$ε$], [$a a$], [$a$], 
  [word to a final state], [$a a$], [$ε$], [$a$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 159pt, height: 73pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,31.5pt)),c((19pt,24.6pt),(24.6pt,19pt),(31.5pt,19pt)),c((38.4pt,19pt),(44pt,24.6pt),(44pt,31.5pt)),c((44pt,38.4pt),(38.4pt,44pt),(31.5pt,44pt)),c((24.6pt,44pt),(19pt,38.4pt),(19pt,31.5pt)),z,m((21.2pt,31.5pt)),c((21.2pt,25.81pt),(25.81pt,21.2pt),(31.5pt,21.2pt)),c((37.19pt,21.2pt),(41.8pt,25.81pt),(41.8pt,31.5pt)),c((41.8pt,37.19pt),(37.19pt,41.8pt),(31.5pt,41.8pt)),c((25.81pt,41.8pt),(21.2pt,37.19pt),(21.2pt,31.5pt)),z,m((131pt,31.5pt)),c((131pt,24.6pt),(136.6pt,19pt),(143.5pt,19pt)),c((150.4pt,19pt),(156pt,24.6pt),(156pt,31.5pt)),c((156pt,38.4pt),(150.4pt,44pt),(143.5pt,44pt)),c((136.6pt,44pt),(131pt,38.4pt),(131pt,31.5pt)),z,m((133.2pt,31.5pt)),c((133.2pt,25.81pt),(137.81pt,21.2pt),(143.5pt,21.2pt)),c((149.19pt,21.2pt),(153.8pt,25.81pt),(153.8pt,31.5pt)),c((153.8pt,37.19pt),(149.19pt,41.8pt),(143.5pt,41.8pt)),c((137.81pt,41.8pt),(133.2pt,37.19pt),(133.2pt,31.5pt)),z,m((75pt,31.5pt)),c((75pt,24.6pt),(80.6pt,19pt),(87.5pt,19pt)),c((94.4pt,19pt),(100pt,24.6pt),(100pt,31.5pt)),c((100pt,38.4pt),(94.4pt,44pt),(87.5pt,44pt)),c((80.6pt,44pt),(75pt,38.4pt),(75pt,31.5pt)),z,m((77.2pt,31.5pt)),c((77.2pt,25.81pt),(81.81pt,21.2pt),(87.5pt,21.2pt)),c((93.19pt,21.2pt),(97.8pt,25.81pt),(97.8pt,31.5pt)),c((97.8pt,37.19pt),(93.19pt,41.8pt),(87.5pt,41.8pt)),c((81.81pt,41.8pt),(77.2pt,37.19pt),(77.2pt,31.5pt)),z,m((3pt,31.5pt)),l((19pt,31.5pt)),m((143.5pt,3pt)),l((143.5pt,19pt)),m((87.5pt,3pt)),l((87.5pt,19pt)),m((43.25pt,27.22pt)),c((55.21pt,22.87pt),(63.79pt,22.87pt),(75.75pt,27.22pt)),m((147.78pt,43.25pt)),c((155.3pt,63.92pt),(131.7pt,63.92pt),(139.22pt,43.25pt)),m((75.75pt,35.78pt)),c((63.79pt,40.13pt),(55.21pt,40.13pt),(43.25pt,35.78pt)),m((100pt,31.5pt)),l((131pt,31.5pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,31.5pt)),l((13.3pt,29.7pt)),l((14.81pt,31.5pt)),l((13.3pt,33.3pt)),z,m((143.5pt,18.7pt)),l((145.3pt,13.3pt)),l((143.5pt,14.81pt)),l((141.7pt,13.3pt)),z,m((87.5pt,18.7pt)),l((89.3pt,13.3pt)),l((87.5pt,14.81pt)),l((85.7pt,13.3pt)),z,m((75.47pt,27.13pt)),l((70.9pt,23.73pt)),l((71.78pt,25.92pt)),l((69.78pt,27.15pt)),z,m((139.15pt,43.54pt)),l((135.98pt,48.27pt)),l((138.12pt,47.29pt)),l((139.46pt,49.22pt)),z,m((43.53pt,35.87pt)),l((48.1pt,39.27pt)),l((47.22pt,37.08pt)),l((49.22pt,35.85pt)),z,m((130.7pt,31.5pt)),l((125.3pt,29.7pt)),l((126.81pt,31.5pt)),l((125.3pt,33.3pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: -5pt, $p$)
  place(center + horizon, dx: 64pt, dy: -5pt, $r$)
  place(center + horizon, dx: 8pt, dy: -5pt, $q$)
  place(center + horizon, dx: -20pt, dy: -17.83pt, $a$)
  place(center + horizon, dx: 64pt, dy: 28.93pt, $b$)
  place(center + horizon, dx: -20pt, dy: 9.22pt, $b$)
  place(center + horizon, dx: 36pt, dy: -10.29pt, $a$)
})),
)

#heading[Interleaving]

#title[Shuffle of $L\(B\)$ and $L\(C\)$]

#row((11.7, 11.7, ), horizon,
scale(90%, reflow: true, box(width: 103pt, height: 57pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((77.2pt,40.81pt)),c((77.2pt,35.12pt),(81.81pt,30.51pt),(87.5pt,30.51pt)),c((93.19pt,30.51pt),(97.8pt,35.12pt),(97.8pt,40.81pt)),c((97.8pt,46.5pt),(93.19pt,51.11pt),(87.5pt,51.11pt)),c((81.81pt,51.11pt),(77.2pt,46.5pt),(77.2pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((44pt,40.81pt)),l((75pt,40.81pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((74.7pt,40.81pt)),l((69.3pt,39.01pt)),l((70.81pt,40.81pt)),l((69.3pt,42.61pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 12.31pt, $1$)
  place(center + horizon, dx: 36pt, dy: 12.31pt, $2$)
  place(center + horizon, dx: 8pt, dy: 7.01pt, $a$)
  place(center + horizon, dx: 36pt, dy: -21.62pt, $b$)
})),
scale(90%, reflow: true, box(width: 103pt, height: 31pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,15.5pt)),c((19pt,8.6pt),(24.6pt,3pt),(31.5pt,3pt)),c((38.4pt,3pt),(44pt,8.6pt),(44pt,15.5pt)),c((44pt,22.4pt),(38.4pt,28pt),(31.5pt,28pt)),c((24.6pt,28pt),(19pt,22.4pt),(19pt,15.5pt)),z,m((75pt,15.5pt)),c((75pt,8.6pt),(80.6pt,3pt),(87.5pt,3pt)),c((94.4pt,3pt),(100pt,8.6pt),(100pt,15.5pt)),c((100pt,22.4pt),(94.4pt,28pt),(87.5pt,28pt)),c((80.6pt,28pt),(75pt,22.4pt),(75pt,15.5pt)),z,m((77.2pt,15.5pt)),c((77.2pt,9.81pt),(81.81pt,5.2pt),(87.5pt,5.2pt)),c((93.19pt,5.2pt),(97.8pt,9.81pt),(97.8pt,15.5pt)),c((97.8pt,21.19pt),(93.19pt,25.8pt),(87.5pt,25.8pt)),c((81.81pt,25.8pt),(77.2pt,21.19pt),(77.2pt,15.5pt)),z,m((3pt,15.5pt)),l((19pt,15.5pt)),m((44pt,15.5pt)),l((75pt,15.5pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,15.5pt)),l((13.3pt,13.7pt)),l((14.81pt,15.5pt)),l((13.3pt,17.3pt)),z,m((74.7pt,15.5pt)),l((69.3pt,13.7pt)),l((70.81pt,15.5pt)),l((69.3pt,17.3pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 0pt, $x$)
  place(center + horizon, dx: 36pt, dy: 0pt, $y$)
  place(center + horizon, dx: 8pt, dy: -5.29pt, $c$)
})),
caption[DFA $B$], caption[DFA $C$], 
)

#block(sticky: true, width: 100%)[The alphabets of $B$ and $C$ differ, so we work over their union, #box[$Σ = \{a, b, c\}$]\. The shuffle holds all ways to interleave a word of $B$ with a word of $C$, each in its own order. The states are pairs of their states. One of the two automata reads the next symbol, while the other waits. We build only the pairs that are reached. The start state is #box[$\(1, x\)$]\. For instance, the transitions from #box[$\(1, x\)$] are:]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 4.66, 1.36, 15.54, 3.2,
  [], [$δ\(\(1, x\), a\)$], [$=$], [$\(\{2\} × \{x\}\) ∪ \(\{1\} × ∅\) = \{\(2, x\)\}$], reason[new],
  [], [$δ\(\(1, x\), b\)$], [$=$], [$\(∅ × \{x\}\) ∪ \(\{1\} × ∅\) = ∅$], [],
  [], [$δ\(\(1, x\), c\)$], [$=$], [$\(∅ × \{x\}\) ∪ \(\{1\} × \{y\}\) = \{\(1, y\)\}$], reason[new],
))

#block(sticky: true, width: 100%)[Both automata must accept, so a pair is final if its first state is in #box[$F_B = \{2\}$] and its second in #box[$F_C = \{y\}$]\.]

#row((19.41, 13.34, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (3.62, 3.39, 3.39, 3.34, ),
  (right, center, center, center, ),
  (1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ$], [$a$], [$b$], [$c$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\(1, x\)$], [$\{\(2, x\)\}$], [$∅$], [$\{\(1, y\)\}$], 
  [$\(2, x\)$], [$∅$], [$\{\(2, x\)\}$], [$\{\(2, y\)\}$], 
  [$\(1, y\)$], [$\{\(2, y\)\}$], [$∅$], [$∅$], 
  [$class("normal", ∗)#h(0.222em)\(2, y\)$], [$∅$], [$\{\(2, y\)\}$], [$∅$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 123pt, height: 133pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,20.5pt)),c((19pt,10.84pt),(26.84pt,3pt),(36.5pt,3pt)),c((46.16pt,3pt),(54pt,10.84pt),(54pt,20.5pt)),c((54pt,30.16pt),(46.16pt,38pt),(36.5pt,38pt)),c((26.84pt,38pt),(19pt,30.16pt),(19pt,20.5pt)),z,m((19pt,86.5pt)),c((19pt,76.84pt),(26.84pt,69pt),(36.5pt,69pt)),c((46.16pt,69pt),(54pt,76.84pt),(54pt,86.5pt)),c((54pt,96.16pt),(46.16pt,104pt),(36.5pt,104pt)),c((26.84pt,104pt),(19pt,96.16pt),(19pt,86.5pt)),z,m((85pt,20.5pt)),c((85pt,10.84pt),(92.84pt,3pt),(102.5pt,3pt)),c((112.16pt,3pt),(120pt,10.84pt),(120pt,20.5pt)),c((120pt,30.16pt),(112.16pt,38pt),(102.5pt,38pt)),c((92.84pt,38pt),(85pt,30.16pt),(85pt,20.5pt)),z,m((85pt,86.5pt)),c((85pt,76.84pt),(92.84pt,69pt),(102.5pt,69pt)),c((112.16pt,69pt),(120pt,76.84pt),(120pt,86.5pt)),c((120pt,96.16pt),(112.16pt,104pt),(102.5pt,104pt)),c((92.84pt,104pt),(85pt,96.16pt),(85pt,86.5pt)),z,m((87.2pt,86.5pt)),c((87.2pt,78.05pt),(94.05pt,71.2pt),(102.5pt,71.2pt)),c((110.95pt,71.2pt),(117.8pt,78.05pt),(117.8pt,86.5pt)),c((117.8pt,94.95pt),(110.95pt,101.8pt),(102.5pt,101.8pt)),c((94.05pt,101.8pt),(87.2pt,94.95pt),(87.2pt,86.5pt)),z,m((3pt,20.5pt)),l((19pt,20.5pt)),m((36.5pt,38pt)),l((36.5pt,69pt)),m((54pt,20.5pt)),l((85pt,20.5pt)),m((41.03pt,103.4pt)),c((46.72pt,124.65pt),(26.28pt,124.65pt),(31.97pt,103.4pt)),m((54pt,86.5pt)),l((85pt,86.5pt)),m((102.5pt,38pt)),l((102.5pt,69pt)),m((107.03pt,103.4pt)),c((112.72pt,124.65pt),(92.28pt,124.65pt),(97.97pt,103.4pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,20.5pt)),l((13.3pt,18.7pt)),l((14.81pt,20.5pt)),l((13.3pt,22.3pt)),z,m((36.5pt,68.7pt)),l((38.3pt,63.3pt)),l((36.5pt,64.81pt)),l((34.7pt,63.3pt)),z,m((84.7pt,20.5pt)),l((79.3pt,18.7pt)),l((80.81pt,20.5pt)),l((79.3pt,22.3pt)),z,m((31.91pt,103.7pt)),l((29.13pt,108.66pt)),l((31.18pt,107.52pt)),l((32.66pt,109.34pt)),z,m((84.7pt,86.5pt)),l((79.3pt,84.7pt)),l((80.81pt,86.5pt)),l((79.3pt,88.3pt)),z,m((102.5pt,68.7pt)),l((104.3pt,63.3pt)),l((102.5pt,64.81pt)),l((100.7pt,63.3pt)),z,m((97.91pt,103.7pt)),l((95.13pt,108.66pt)),l((97.18pt,107.52pt)),l((98.66pt,109.34pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -25pt, dy: -46pt, $\(1, x\)$)
  place(center + horizon, dx: -25pt, dy: 20pt, $\(2, x\)$)
  place(center + horizon, dx: 41pt, dy: -46pt, $\(1, y\)$)
  place(center + horizon, dx: 41pt, dy: 20pt, $\(2, y\)$)
  place(center + horizon, dx: -30.71pt, dy: -13pt, $a$)
  place(center + horizon, dx: 8pt, dy: -51.29pt, $c$)
  place(center + horizon, dx: -25pt, dy: 59.52pt, $b$)
  place(center + horizon, dx: 8pt, dy: 25.29pt, $c$)
  place(center + horizon, dx: 46.71pt, dy: -13pt, $a$)
  place(center + horizon, dx: 41pt, dy: 59.52pt, $b$)
})),
)

#heading[Homomorphisms]

#title[The image of $L\(A\)$ under $h$]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 159pt, height: 62pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((131pt,40.81pt)),c((131pt,33.9pt),(136.6pt,28.31pt),(143.5pt,28.31pt)),c((150.4pt,28.31pt),(156pt,33.9pt),(156pt,40.81pt)),c((156pt,47.71pt),(150.4pt,53.31pt),(143.5pt,53.31pt)),c((136.6pt,53.31pt),(131pt,47.71pt),(131pt,40.81pt)),z,m((133.2pt,40.81pt)),c((133.2pt,35.12pt),(137.81pt,30.51pt),(143.5pt,30.51pt)),c((149.19pt,30.51pt),(153.8pt,35.12pt),(153.8pt,40.81pt)),c((153.8pt,46.5pt),(149.19pt,51.11pt),(143.5pt,51.11pt)),c((137.81pt,51.11pt),(133.2pt,46.5pt),(133.2pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((139.22pt,29.06pt)),c((131.7pt,8.39pt),(155.3pt,8.39pt),(147.78pt,29.06pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((100pt,40.81pt)),l((131pt,40.81pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((147.85pt,28.77pt)),l((151.02pt,24.04pt)),l((148.88pt,25.02pt)),l((147.54pt,23.09pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((130.7pt,40.81pt)),l((125.3pt,39.01pt)),l((126.81pt,40.81pt)),l((125.3pt,42.61pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: 9.81pt, $p$)
  place(center + horizon, dx: 64pt, dy: 9.81pt, $r$)
  place(center + horizon, dx: 8pt, dy: 9.81pt, $q$)
  place(center + horizon, dx: -20pt, dy: -3.03pt, $a$)
  place(center + horizon, dx: 64pt, dy: -24.12pt, $b$)
  place(center + horizon, dx: -20pt, dy: 24.03pt, $b$)
  place(center + horizon, dx: 36pt, dy: 4.51pt, $a$)
})),
caption[DFA $A$], 
)

#step(1, false)[The homomorphism $h$ is given by #box[$h\(a\) = 0 1$] and #box[$h\(b\) = ε$]\. We keep the states of $A$ with their roles, and replace each edge that reads a symbol $x$ by a path that reads #box[$h\(x\)$]\.]

#step(2, false)[As $h\(a\) = 0 1$, each edge that reads $a$ becomes a path through a new state.]

#step(3, false)[As $h\(b\) = ε$, each edge that reads $b$ becomes an $ε$\-edge.]

#step(4, true)[This $ε$\-NFA with 5 states accepts $h\(L\(A\)\)$\.]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 271pt, height: 75pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,38.28pt)),c((19pt,31.37pt),(24.6pt,25.78pt),(31.5pt,25.78pt)),c((38.4pt,25.78pt),(44pt,31.37pt),(44pt,38.28pt)),c((44pt,45.18pt),(38.4pt,50.78pt),(31.5pt,50.78pt)),c((24.6pt,50.78pt),(19pt,45.18pt),(19pt,38.28pt)),z,m((243pt,38.28pt)),c((243pt,31.37pt),(248.6pt,25.78pt),(255.5pt,25.78pt)),c((262.4pt,25.78pt),(268pt,31.37pt),(268pt,38.28pt)),c((268pt,45.18pt),(262.4pt,50.78pt),(255.5pt,50.78pt)),c((248.6pt,50.78pt),(243pt,45.18pt),(243pt,38.28pt)),z,m((245.2pt,38.28pt)),c((245.2pt,32.59pt),(249.81pt,27.98pt),(255.5pt,27.98pt)),c((261.19pt,27.98pt),(265.8pt,32.59pt),(265.8pt,38.28pt)),c((265.8pt,43.97pt),(261.19pt,48.58pt),(255.5pt,48.58pt)),c((249.81pt,48.58pt),(245.2pt,43.97pt),(245.2pt,38.28pt)),z,m((131pt,38.28pt)),c((131pt,31.37pt),(136.6pt,25.78pt),(143.5pt,25.78pt)),c((150.4pt,25.78pt),(156pt,31.37pt),(156pt,38.28pt)),c((156pt,45.18pt),(150.4pt,50.78pt),(143.5pt,50.78pt)),c((136.6pt,50.78pt),(131pt,45.18pt),(131pt,38.28pt)),z,m((75pt,38.28pt)),c((75pt,31.37pt),(80.6pt,25.78pt),(87.5pt,25.78pt)),c((94.4pt,25.78pt),(100pt,31.37pt),(100pt,38.28pt)),c((100pt,45.18pt),(94.4pt,50.78pt),(87.5pt,50.78pt)),c((80.6pt,50.78pt),(75pt,45.18pt),(75pt,38.28pt)),z,m((187pt,38.28pt)),c((187pt,31.37pt),(192.6pt,25.78pt),(199.5pt,25.78pt)),c((206.4pt,25.78pt),(212pt,31.37pt),(212pt,38.28pt)),c((212pt,45.18pt),(206.4pt,50.78pt),(199.5pt,50.78pt)),c((192.6pt,50.78pt),(187pt,45.18pt),(187pt,38.28pt)),z,m((3pt,38.28pt)),l((19pt,38.28pt)),m((44pt,38.28pt)),l((75pt,38.28pt)),m((251.22pt,26.53pt)),c((243.7pt,5.86pt),(267.3pt,5.86pt),(259.78pt,26.53pt)),m((133.92pt,46.31pt)),c((106.08pt,69.68pt),(68.92pt,69.68pt),(41.08pt,46.31pt)),m((156pt,38.28pt)),l((187pt,38.28pt)),m((100pt,38.28pt)),l((131pt,38.28pt)),m((212pt,38.28pt)),l((243pt,38.28pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,38.28pt)),l((13.3pt,36.48pt)),l((14.81pt,38.28pt)),l((13.3pt,40.08pt)),z,m((74.7pt,38.28pt)),l((69.3pt,36.48pt)),l((70.81pt,38.28pt)),l((69.3pt,40.08pt)),z,m((259.85pt,26.24pt)),l((263.02pt,21.51pt)),l((260.88pt,22.49pt)),l((259.54pt,20.56pt)),z,m((41.31pt,46.5pt)),l((44.44pt,51.25pt)),l((44.37pt,48.9pt)),l((46.67pt,48.43pt)),z,m((186.7pt,38.28pt)),l((181.3pt,36.48pt)),l((182.81pt,38.28pt)),l((181.3pt,40.08pt)),z,m((130.7pt,38.28pt)),l((125.3pt,36.48pt)),l((126.81pt,38.28pt)),l((125.3pt,40.08pt)),z,m((242.7pt,38.28pt)),l((237.3pt,36.48pt)),l((238.81pt,38.28pt)),l((237.3pt,40.08pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -104pt, dy: 0.78pt, $p$)
  place(center + horizon, dx: 120pt, dy: 0.78pt, $r$)
  place(center + horizon, dx: 8pt, dy: 0.78pt, $q$)
  place(center + horizon, dx: -48pt, dy: 0.78pt, $s_1$)
  place(center + horizon, dx: 64pt, dy: 0.78pt, $s_2$)
  place(center + horizon, dx: -76pt, dy: -5.81pt, $0$)
  place(center + horizon, dx: 120pt, dy: -31.89pt, $ε$)
  place(center + horizon, dx: -48pt, dy: 31.75pt, $ε$)
  place(center + horizon, dx: 36pt, dy: -5.81pt, $0$)
  place(center + horizon, dx: -20pt, dy: -5.69pt, $1$)
  place(center + horizon, dx: 92pt, dy: -5.69pt, $1$)
})),
)

#title[The preimage of $L\(A\)$ under $h$]

#block(sticky: true, width: 100%)[The homomorphism $h$ is given by #box[$h\(0\) = a b$] and #box[$h\(1\) = a a$]\. The preimage holds the words $w$ with #box[$h\(w\) ∈ L\(A\)$]\. We keep the states of $A$ with their roles. A symbol $x$ leads where #box[$h\(x\)$] leads in $A$: $δ'\(q, x\) = hat(δ)\(q, h\(x\)\)$\. For instance, the transitions from $p$ are:]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 3.15, 1.36, 5.23, 0,
  [], [$δ'\(p, 0\)$], [$=$], [$hat(δ)\(p, a b\) = p$], [],
  [], [$δ'\(p, 1\)$], [$=$], [$hat(δ)\(p, a a\) = r$], [],
))

#block(sticky: true, width: 100%)[This DFA with 3 states accepts $h^(− 1)\(L\(A\)\)$\.]

#row((8.9, 16.28, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (1.79, 0.7, 0.7, ),
  (right, center, center, ),
  (1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ'$], [$0$], [$1$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)p$], [$p$], [$r$], 
  [$class("normal", ∗)#h(0.222em)r$], [–], [–], 
  [$q$], [$r$], [–], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 159pt, height: 57pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.62pt)),c((19pt,33.72pt),(24.6pt,28.12pt),(31.5pt,28.12pt)),c((38.4pt,28.12pt),(44pt,33.72pt),(44pt,40.62pt)),c((44pt,47.52pt),(38.4pt,53.12pt),(31.5pt,53.12pt)),c((24.6pt,53.12pt),(19pt,47.52pt),(19pt,40.62pt)),z,m((75pt,40.62pt)),c((75pt,33.72pt),(80.6pt,28.12pt),(87.5pt,28.12pt)),c((94.4pt,28.12pt),(100pt,33.72pt),(100pt,40.62pt)),c((100pt,47.52pt),(94.4pt,53.12pt),(87.5pt,53.12pt)),c((80.6pt,53.12pt),(75pt,47.52pt),(75pt,40.62pt)),z,m((77.2pt,40.62pt)),c((77.2pt,34.93pt),(81.81pt,30.32pt),(87.5pt,30.32pt)),c((93.19pt,30.32pt),(97.8pt,34.93pt),(97.8pt,40.62pt)),c((97.8pt,46.31pt),(93.19pt,50.92pt),(87.5pt,50.92pt)),c((81.81pt,50.92pt),(77.2pt,46.31pt),(77.2pt,40.62pt)),z,m((131pt,40.62pt)),c((131pt,33.72pt),(136.6pt,28.12pt),(143.5pt,28.12pt)),c((150.4pt,28.12pt),(156pt,33.72pt),(156pt,40.62pt)),c((156pt,47.52pt),(150.4pt,53.12pt),(143.5pt,53.12pt)),c((136.6pt,53.12pt),(131pt,47.52pt),(131pt,40.62pt)),z,m((3pt,40.62pt)),l((19pt,40.62pt)),m((27.22pt,28.87pt)),c((19.7pt,8.2pt),(43.3pt,8.2pt),(35.78pt,28.87pt)),m((44pt,40.62pt)),l((75pt,40.62pt)),m((131pt,40.62pt)),l((100pt,40.62pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.62pt)),l((13.3pt,38.82pt)),l((14.81pt,40.62pt)),l((13.3pt,42.42pt)),z,m((35.85pt,28.58pt)),l((39.02pt,23.85pt)),l((36.88pt,24.83pt)),l((35.54pt,22.9pt)),z,m((74.7pt,40.62pt)),l((69.3pt,38.82pt)),l((70.81pt,40.62pt)),l((69.3pt,42.42pt)),z,m((100.3pt,40.62pt)),l((105.7pt,42.42pt)),l((104.19pt,40.62pt)),l((105.7pt,38.82pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: 12.12pt, $p$)
  place(center + horizon, dx: 8pt, dy: 12.12pt, $r$)
  place(center + horizon, dx: 64pt, dy: 12.12pt, $q$)
  place(center + horizon, dx: -48pt, dy: -21.72pt, $0$)
  place(center + horizon, dx: -20pt, dy: 5.66pt, $1$)
  place(center + horizon, dx: 36pt, dy: 5.54pt, $0$)
})),
)

#heading[Small automata for a regex]

#title[Antimirov’s construction for $R$]

#align(center)[$R = \(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$]

#step(1, false)[The partial derivatives #box[$class("normal", ∂)_x\(E\)$] are a set of regexes. Together they describe the words $w$ with #box[$x w ∈ L\(E\)$]\. The states of the NFA are regexes, and the symbol $x$ leads from $E$ to each member of #box[$class("normal", ∂)_x\(E\)$]\.]

#step(2, true)[In these rules, a regex after a set is appended to each member, and a factor $ε$ is left out.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 4.28, 1.36, 7.41, 13.53,
  [], [$class("normal", ∂)_x\(x\)$], [$=$], [$\{ε\}$], reason[$∅$ for other symbols, $ε$ and $∅$],
  [], [$class("normal", ∂)_x\(E class("binary", \|) F\)$], [$=$], [$class("normal", ∂)_x\(E\) ∪ class("normal", ∂)_x\(F\)$], [],
  [], [$class("normal", ∂)_x\(E F\)$], [$=$], [$class("normal", ∂)_x\(E\)F ∪ class("normal", ∂)_x\(F\)$], reason[$class("normal", ∂)_x\(F\)$ only if $ε ∈ L\(E\)$],
  [], [$class("normal", ∂)_x\(E^∗\)$], [$=$], [$class("normal", ∂)_x\(E\)E^∗$], [],
))

#step(3, true)[The start state is the regex itself, $q_0 = \(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$\.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: true, equations(0, 2.82, 1.36, 14.95, 4.59,
  [], [$class("normal", ∂)_a\(q_0\)$], [$=$], [$\{\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\),$#h(1em/6, weak: true)$b a class("binary", \|) ε\} = \{q_0, q_1\}$], reason[new: $q_1$],
  [], [$class("normal", ∂)_b\(q_0\)$], [$=$], [$\{\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)\} = \{q_0\}$], [],
  [], [$class("normal", ∂)_a\(q_1\)$], [$=$], [$∅$], [],
  [], [$class("normal", ∂)_b\(q_1\)$], [$=$], [$\{a\} = \{q_2\}$], reason[new: $q_2$],
  [], [$class("normal", ∂)_a\(q_2\)$], [$=$], [$\{ε\} = \{q_3\}$], reason[new: $q_3$],
  [], [$class("normal", ∂)_b\(q_2\)$], [$=$], [$∅$], [],
  [], [$class("normal", ∂)_a\(q_3\)$], [$=$], [$∅$], [],
  [], [$class("normal", ∂)_b\(q_3\)$], [$=$], [$∅$], [],
))

#step(4, true)[No new derivative arises. A state is final if its regex matches the empty word. This holds for $q_1$ and $q_3$\. The resulting NFA with 4 states accepts $L\(\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)\)$\.]

#row((18.59, 19.82, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (2.18, 6.53, 3.33, 1.95, ),
  (right, left, center, center, ),
  (1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ$], [regex], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)q_0$], [$\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$], [$\{q_0, q_1\}$], [$\{q_0\}$], 
  [$class("normal", ∗)#h(0.222em)q_1$], [$b a class("binary", \|) ε$], [$∅$], [$\{q_2\}$], 
  [$q_2$], [$a$], [$\{q_3\}$], [$∅$], 
  [$class("normal", ∗)#h(0.222em)q_3$], [$ε$], [$∅$], [$∅$], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 215pt, height: 59pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,42.81pt)),c((19pt,35.91pt),(24.6pt,30.31pt),(31.5pt,30.31pt)),c((38.4pt,30.31pt),(44pt,35.91pt),(44pt,42.81pt)),c((44pt,49.71pt),(38.4pt,55.31pt),(31.5pt,55.31pt)),c((24.6pt,55.31pt),(19pt,49.71pt),(19pt,42.81pt)),z,m((75pt,42.81pt)),c((75pt,35.91pt),(80.6pt,30.31pt),(87.5pt,30.31pt)),c((94.4pt,30.31pt),(100pt,35.91pt),(100pt,42.81pt)),c((100pt,49.71pt),(94.4pt,55.31pt),(87.5pt,55.31pt)),c((80.6pt,55.31pt),(75pt,49.71pt),(75pt,42.81pt)),z,m((77.2pt,42.81pt)),c((77.2pt,37.12pt),(81.81pt,32.51pt),(87.5pt,32.51pt)),c((93.19pt,32.51pt),(97.8pt,37.12pt),(97.8pt,42.81pt)),c((97.8pt,48.5pt),(93.19pt,53.11pt),(87.5pt,53.11pt)),c((81.81pt,53.11pt),(77.2pt,48.5pt),(77.2pt,42.81pt)),z,m((131pt,42.81pt)),c((131pt,35.91pt),(136.6pt,30.31pt),(143.5pt,30.31pt)),c((150.4pt,30.31pt),(156pt,35.91pt),(156pt,42.81pt)),c((156pt,49.71pt),(150.4pt,55.31pt),(143.5pt,55.31pt)),c((136.6pt,55.31pt),(131pt,49.71pt),(131pt,42.81pt)),z,m((187pt,42.81pt)),c((187pt,35.91pt),(192.6pt,30.31pt),(199.5pt,30.31pt)),c((206.4pt,30.31pt),(212pt,35.91pt),(212pt,42.81pt)),c((212pt,49.71pt),(206.4pt,55.31pt),(199.5pt,55.31pt)),c((192.6pt,55.31pt),(187pt,49.71pt),(187pt,42.81pt)),z,m((189.2pt,42.81pt)),c((189.2pt,37.12pt),(193.81pt,32.51pt),(199.5pt,32.51pt)),c((205.19pt,32.51pt),(209.8pt,37.12pt),(209.8pt,42.81pt)),c((209.8pt,48.5pt),(205.19pt,53.11pt),(199.5pt,53.11pt)),c((193.81pt,53.11pt),(189.2pt,48.5pt),(189.2pt,42.81pt)),z,m((3pt,42.81pt)),l((19pt,42.81pt)),m((27.22pt,31.06pt)),c((19.7pt,10.39pt),(43.3pt,10.39pt),(35.78pt,31.06pt)),m((44pt,42.81pt)),l((75pt,42.81pt)),m((100pt,42.81pt)),l((131pt,42.81pt)),m((156pt,42.81pt)),l((187pt,42.81pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,42.81pt)),l((13.3pt,41.01pt)),l((14.81pt,42.81pt)),l((13.3pt,44.61pt)),z,m((35.85pt,30.77pt)),l((39.02pt,26.04pt)),l((36.88pt,27.02pt)),l((35.54pt,25.09pt)),z,m((74.7pt,42.81pt)),l((69.3pt,41.01pt)),l((70.81pt,42.81pt)),l((69.3pt,44.61pt)),z,m((130.7pt,42.81pt)),l((125.3pt,41.01pt)),l((126.81pt,42.81pt)),l((125.3pt,44.61pt)),z,m((186.7pt,42.81pt)),l((181.3pt,41.01pt)),l((182.81pt,42.81pt)),l((181.3pt,44.61pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -76pt, dy: 13.31pt, $q_0$)
  place(center + horizon, dx: -20pt, dy: 13.31pt, $q_1$)
  place(center + horizon, dx: 36pt, dy: 13.31pt, $q_2$)
  place(center + horizon, dx: 92pt, dy: 13.31pt, $q_3$)
  place(center + horizon, dx: -76pt, dy: -21.62pt, $a, b$)
  place(center + horizon, dx: -48pt, dy: 8.02pt, $a$)
  place(center + horizon, dx: 8pt, dy: 6.63pt, $b$)
  place(center + horizon, dx: 64pt, dy: 8.02pt, $a$)
})),
)

#title[The follow automaton for $R$]

#phase[Positions, first and last]

#block(sticky: true, width: 100%)[The follow automaton arises from Glushkov’s by merging states. Glushkov’s automaton remembers which symbol of the regex it has just read. So we need to know which can come first, which last, and which can follow which. Longer chains are grouped from the left. We number the symbols from left to right. These numbers are the positions.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 0, 0, 8.81, 0,
  [], [], [], [$\(a_1 class("binary", \|) b_2\)^∗a_3\(b_4 a_5 class("binary", \|) ε\)$], [],
))

#block(sticky: false, width: 100%)[For each subexpression, $"first"$ holds the positions with which its words can begin, and $"last"$ those with which they can end. For the symbol at position $i$, both are #box[$\{i\}$]\. For $ε$ both are empty. Union #box[$a_1 class("binary", \|) b_2$]: a word comes from either side, so we unite their sets: #box[$"first" = \{1, 2\}$] and #box[$"last" = \{1, 2\}$]\.]

#row((42.27, ), top,
[#cells(
  10pt, 1.4, 0.5,
  (8.81, 2.32, 3.49, 2.52, 6.3, ),
  (left, center, center, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([subexpression], [has $ε$], [$"first"$], [$"last"$], [follow pairs]),
  grid.hline(stroke: 0.5pt),
  [$a_1 class("binary", \|) b_2$], [no], [$\{1, 2\}$], [$\{1, 2\}$], [–], 
  [$\(a_1 class("binary", \|) b_2\)^∗$], [yes], [$\{1, 2\}$], [$\{1, 2\}$], [$\{1, 2\} × \{1, 2\}$], 
  [$\(a_1 class("binary", \|) b_2\)^∗a_3$], [no], [$\{1, 2, 3\}$], [$\{3\}$], [$\{1, 2\} × \{3\}$], 
  [$b_4 a_5$], [no], [$\{4\}$], [$\{5\}$], [$\{4\} × \{5\}$], 
  [$b_4 a_5 class("binary", \|) ε$], [yes], [$\{4\}$], [$\{5\}$], [–], 
  [$\(a_1 class("binary", \|) b_2\)^∗a_3\(b_4 a_5 class("binary", \|) ε\)$], [no], [$\{1, 2, 3\}$], [$\{3, 5\}$], [$\{3\} × \{4\}$], 
  grid.hline(stroke: 0.8pt),
)],
)

#phase[Follow sets and the automaton]

#block(sticky: false, width: 100%)[We take a start state $q_0$ and a state $q_i$ for each position $i$\. Every edge into $q_i$ reads the symbol at position $i$\. The set #box[$"follow"\(i\)$] collects the positions that can follow $i$, from all the follow pairs. As #box[$"last" = \{3, 5\}$], the states $q_3$ and $q_5$ are final. The regex does not match the empty word, so $q_0$ is not final. The resulting NFA with 6 states accepts $L\(\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)\)$\.]

#row((42.27, ), top,
[#cells(
  10pt, 1.4, 0.5,
  (3.55, 1.81, 1.61, 3.49, ),
  (center, center, center, center, ),
  (1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([position], [$"first"$], [$"last"$], [$"follow"$]),
  grid.hline(stroke: 0.5pt),
  [$a_1$], [$✓$], [–], [$\{1, 2, 3\}$], 
  [$b_2$], [$✓$], [–], [$\{1, 2, 3\}$], 
  [$a_3$], [$✓$], [$✓$], [$\{4\}$], 
  [$b_4$], [–], [–], [$\{5\}$], 
  [$a_5$], [–], [$✓$], [$∅$], 
  grid.hline(stroke: 0.8pt),
)],
)

#phase[Merging equal follow sets]

#block(sticky: false, width: 100%)[States with the same follow set have the same edges. We merge them if both or neither are final, and name each new state by its positions. The start counts as position 0, with #box[$"follow"\(0\) = "first"$]\. For each position $i$ in its follow set, a state gets an edge with the symbol at $i$ to the state that holds $i$\. The resulting NFA with 4 states accepts $L\(\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)\)$\.]

#row((13.13, 25.25, ), horizon,
[#cells(
  10pt, 1.4, 0.5,
  (3.49, 3.49, 1.98, ),
  (left, center, center, ),
  (1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([state], [$"follow"$], [final]),
  grid.hline(stroke: 0.5pt),
  [$\{0, 1, 2\}$], [$\{1, 2, 3\}$], [no], 
  [$\{3\}$], [$\{4\}$], [yes], 
  [$\{4\}$], [$\{5\}$], [no], 
  [$\{5\}$], [$∅$], [yes], 
  grid.hline(stroke: 0.8pt),
)],
scale(90%, reflow: true, box(width: 281pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,43.56pt)),c((19pt,36.66pt),(24.6pt,31.06pt),(31.5pt,31.06pt)),l((57.5pt,31.06pt)),c((64.4pt,31.06pt),(70pt,36.66pt),(70pt,43.56pt)),c((70pt,50.47pt),(64.4pt,56.06pt),(57.5pt,56.06pt)),l((31.5pt,56.06pt)),c((24.6pt,56.06pt),(19pt,50.47pt),(19pt,43.56pt)),z,m((101pt,43.56pt)),c((101pt,36.66pt),(106.6pt,31.06pt),(113.5pt,31.06pt)),l((120.5pt,31.06pt)),c((127.4pt,31.06pt),(133pt,36.66pt),(133pt,43.56pt)),c((133pt,50.47pt),(127.4pt,56.06pt),(120.5pt,56.06pt)),l((113.5pt,56.06pt)),c((106.6pt,56.06pt),(101pt,50.47pt),(101pt,43.56pt)),z,m((103.2pt,43.56pt)),c((103.2pt,37.87pt),(107.81pt,33.26pt),(113.5pt,33.26pt)),l((120.5pt,33.26pt)),c((126.19pt,33.26pt),(130.8pt,37.87pt),(130.8pt,43.56pt)),c((130.8pt,49.25pt),(126.19pt,53.86pt),(120.5pt,53.86pt)),l((113.5pt,53.86pt)),c((107.81pt,53.86pt),(103.2pt,49.25pt),(103.2pt,43.56pt)),z,m((173.5pt,43.56pt)),c((173.5pt,36.66pt),(179.1pt,31.06pt),(186pt,31.06pt)),l((193pt,31.06pt)),c((199.9pt,31.06pt),(205.5pt,36.66pt),(205.5pt,43.56pt)),c((205.5pt,50.47pt),(199.9pt,56.06pt),(193pt,56.06pt)),l((186pt,56.06pt)),c((179.1pt,56.06pt),(173.5pt,50.47pt),(173.5pt,43.56pt)),z,m((246pt,43.56pt)),c((246pt,36.66pt),(251.6pt,31.06pt),(258.5pt,31.06pt)),l((265.5pt,31.06pt)),c((272.4pt,31.06pt),(278pt,36.66pt),(278pt,43.56pt)),c((278pt,50.47pt),(272.4pt,56.06pt),(265.5pt,56.06pt)),l((258.5pt,56.06pt)),c((251.6pt,56.06pt),(246pt,50.47pt),(246pt,43.56pt)),z,m((248.2pt,43.56pt)),c((248.2pt,37.87pt),(252.81pt,33.26pt),(258.5pt,33.26pt)),l((265.5pt,33.26pt)),c((271.19pt,33.26pt),(275.8pt,37.87pt),(275.8pt,43.56pt)),c((275.8pt,49.25pt),(271.19pt,53.86pt),(265.5pt,53.86pt)),l((258.5pt,53.86pt)),c((252.81pt,53.86pt),(248.2pt,49.25pt),(248.2pt,43.56pt)),z,m((3pt,43.56pt)),l((19pt,43.56pt)),m((39.95pt,31.06pt)),c((32.43pt,10.39pt),(56.57pt,10.39pt),(49.05pt,31.06pt)),m((70pt,43.56pt)),l((101pt,43.56pt)),m((133pt,43.56pt)),l((173.5pt,43.56pt)),m((205.5pt,43.56pt)),l((246pt,43.56pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,43.56pt)),l((13.3pt,41.76pt)),l((14.81pt,43.56pt)),l((13.3pt,45.36pt)),z,m((49.13pt,30.77pt)),l((52.28pt,26.03pt)),l((50.15pt,27.02pt)),l((48.81pt,25.09pt)),z,m((100.7pt,43.56pt)),l((95.3pt,41.76pt)),l((96.81pt,43.56pt)),l((95.3pt,45.36pt)),z,m((173.2pt,43.56pt)),l((167.8pt,41.76pt)),l((169.31pt,43.56pt)),l((167.8pt,45.36pt)),z,m((245.7pt,43.56pt)),l((240.3pt,41.76pt)),l((241.81pt,43.56pt)),l((240.3pt,45.36pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -96pt, dy: 13.56pt, $\{0, 1, 2\}$)
  place(center + horizon, dx: -23.5pt, dy: 13.56pt, $\{3\}$)
  place(center + horizon, dx: 49pt, dy: 13.56pt, $\{4\}$)
  place(center + horizon, dx: 121.5pt, dy: 13.56pt, $\{5\}$)
  place(center + horizon, dx: -96pt, dy: -22.12pt, $a, b$)
  place(center + horizon, dx: -55pt, dy: 8.27pt, $a$)
  place(center + horizon, dx: 12.75pt, dy: 6.88pt, $b$)
  place(center + horizon, dx: 85.25pt, dy: 8.27pt, $a$)
})),
)

#heading[Matching without an automaton]

#title[Splitting $b a b a$ along $R$]

#align(center)[$R = \(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$]

#step(1, false)[We split the word as the regex prescribes, from the outermost operator inwards.]

#step(2, false)[For the concatenation #box[$\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$] we split #box[$b a b a = b a b ⋅ a ⋅ ε$], with one piece for each factor.]

#step(3, false)[For $\(a class("binary", \|) b\)^∗$ we split $b a b = b ⋅ a ⋅ b$ into 3 pieces, each of which $a class("binary", \|) b$ must match.]

#step(4, false)[In $a class("binary", \|) b$ we choose the alternative $b$ for $b$\.]

#step(5, false)[In $a class("binary", \|) b$ we choose the alternative $a$ for $a$\.]

#step(6, false)[In $b a class("binary", \|) ε$ we choose the alternative $ε$ for $ε$\.]

#step(7, true)[Each piece that remains is just what the regex has in its place. The word $b a b a$ is in #box[$L\(R\)$]\.]

#row((42.27, ), top,
[#cells(
  10pt, 1.4, 0.5,
  (6.53, 3.67, 5.73, ),
  (left, left, left, ),
  (1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([subexpression], [matches], [how]),
  grid.hline(stroke: 0.5pt),
  [$\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$], [$b a b a$], [$b a b ⋅ a ⋅ ε$], 
  [$\(a class("binary", \|) b\)^∗$], [$b a b$], [$b ⋅ a ⋅ b$], 
  [$a class("binary", \|) b$], [$b$], [alternative $b$], 
  [$a class("binary", \|) b$], [$a$], [alternative $a$], 
  [$b a class("binary", \|) ε$], [$ε$], [alternative $ε$], 
  grid.hline(stroke: 0.8pt),
)],
)

#title[Splitting $b a b$ along $R$]

#block(sticky: false, width: 100%)[We take the factors of the regex one by one, and list the prefixes of $b a b$ that they match so far. The whole word is not among the prefixes that the whole regex matches. The word $b a b$ is not in #box[$L\(R\)$]\.]

#row((42.27, ), top,
[#cells(
  10pt, 1.4, 0.5,
  (6.53, 13.69, ),
  (left, left, ),
  (1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([subexpression], [prefixes of $b a b$ that it matches]),
  grid.hline(stroke: 0.5pt),
  [$\(a class("binary", \|) b\)^∗$], [$ε, b, b a, b a b$], 
  [$\(a class("binary", \|) b\)^∗a$], [$b a$], 
  [$\(a class("binary", \|) b\)^∗a\(b a class("binary", \|) ε\)$], [$b a$], 
  grid.hline(stroke: 0.8pt),
)],
)

#heading[Lattices]

#title[Properties of $#text(font: "New Computer Modern", style: "italic", "Diamond")$]

#row((42.27, ), horizon,
scale(90%, reflow: true, box(width: 125pt, height: 127pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((50pt,111.5pt)),c((50pt,104.6pt),(55.6pt,99pt),(62.5pt,99pt)),c((69.4pt,99pt),(75pt,104.6pt),(75pt,111.5pt)),c((75pt,118.4pt),(69.4pt,124pt),(62.5pt,124pt)),c((55.6pt,124pt),(50pt,118.4pt),(50pt,111.5pt)),z,m((3pt,63.5pt)),c((3pt,56.6pt),(8.6pt,51pt),(15.5pt,51pt)),c((22.4pt,51pt),(28pt,56.6pt),(28pt,63.5pt)),c((28pt,70.4pt),(22.4pt,76pt),(15.5pt,76pt)),c((8.6pt,76pt),(3pt,70.4pt),(3pt,63.5pt)),z,m((50pt,63.5pt)),c((50pt,56.6pt),(55.6pt,51pt),(62.5pt,51pt)),c((69.4pt,51pt),(75pt,56.6pt),(75pt,63.5pt)),c((75pt,70.4pt),(69.4pt,76pt),(62.5pt,76pt)),c((55.6pt,76pt),(50pt,70.4pt),(50pt,63.5pt)),z,m((97pt,63.5pt)),c((97pt,56.6pt),(102.6pt,51pt),(109.5pt,51pt)),c((116.4pt,51pt),(122pt,56.6pt),(122pt,63.5pt)),c((122pt,70.4pt),(116.4pt,76pt),(109.5pt,76pt)),c((102.6pt,76pt),(97pt,70.4pt),(97pt,63.5pt)),z,m((50pt,15.5pt)),c((50pt,8.6pt),(55.6pt,3pt),(62.5pt,3pt)),c((69.4pt,3pt),(75pt,8.6pt),(75pt,15.5pt)),c((75pt,22.4pt),(69.4pt,28pt),(62.5pt,28pt)),c((55.6pt,28pt),(50pt,22.4pt),(50pt,15.5pt)),z,m((53.75pt,102.57pt)),l((24.25pt,72.43pt)),m((62.5pt,99pt)),l((62.5pt,76pt)),m((71.25pt,102.57pt)),l((100.75pt,72.43pt)),m((24.25pt,54.57pt)),l((53.75pt,24.43pt)),m((62.5pt,51pt)),l((62.5pt,28pt)),m((100.75pt,54.57pt)),l((71.25pt,24.43pt)),))
  set text(fill: ink)
  place(center + horizon, dx: 0pt, dy: 48pt, $0$)
  place(center + horizon, dx: -47pt, dy: 0pt, $a$)
  place(center + horizon, dx: 0pt, dy: 0pt, $b$)
  place(center + horizon, dx: 47pt, dy: 0pt, $c$)
  place(center + horizon, dx: 0pt, dy: -48pt, $1$)
})),
caption[Hasse diagram $#text(font: "New Computer Modern", style: "italic", "Diamond")$], 
)

#phase[Preparation]

#step(1, false)[The Hasse diagram $#text(font: "New Computer Modern", style: "italic", "Diamond")$ stands for its order: #box[$x ≤ y$] if #box[$x = y$] or lines lead up from $x$ to $y$\. We work with that order.]

#phase[Construction]

#step(2, false)[A lattice is an order in which any $x$ and $y$ have a supremum #box[$x ⊔ y$] and an infimum #box[$x ⊓ y$]\; this holds here.]

#step(3, false)[A lattice is distributive if $x ⊓ \(y ⊔ z\) = \(x ⊓ y\) ⊔ \(x ⊓ z\)$ for all $x$, $y$ and $z$\; this fails: #box[$a ⊓ \(b ⊔ c\) = a$], but $\(a ⊓ b\) ⊔ \(a ⊓ c\) = 0$\.]

#step(4, true)[A lattice is complemented if each $x$ has a complement $y$, for which #box[$x ⊔ y$] is the greatest element and #box[$x ⊓ y$] the least; this holds here.]

#row((42.27, ), top,
[#cells(
  10pt, 1.4, 0.5,
  (6.47, 2.35, 17.94, ),
  (left, center, left, ),
  (1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([property], [holds], [counterexample]),
  grid.hline(stroke: 0.5pt),
  [lattice], [yes], [], 
  [distributive], [no], [$a ⊓ \(b ⊔ c\) = a$, but $\(a ⊓ b\) ⊔ \(a ⊓ c\) = 0$], 
  [complemented], [yes], [], 
  grid.hline(stroke: 0.8pt),
)],
)
