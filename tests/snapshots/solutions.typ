// Made by Tafel.
#let ink = rgb("#1F3A5F")
#let stress = rgb("#D14900")
#let faded = rgb("#8C8C8C")
#let tint = stress.lighten(84%)

#set document(title: "Exercise sheet 4")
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

#set page(paper: "a4", margin: (x: 64pt, top: 42pt, bottom: 52pt), numbering: "1")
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
#let air = 0.6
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

#grid(columns: (1fr, auto), column-gutter: 2em, align: (left + bottom, right + bottom), [Automata and Formal Languages], [])
#block(above: 0.4em, width: 100%, stroke: (top: 0.5pt))
#block(width: 100%, above: air * 1.4em, below: air * 1.5em, align(center, par(justify: false, leading: 0.6em)[
  #text(size: 17pt, fill: ink, strong[Exercise sheet 4])
  #h(0.8em)#text(size: 12pt)[Solutions]
]))

#exercise[Exercise 1: Subset construction][4 points]

#block(sticky: true, width: 100%)[Turn the NFA $N$ into a DFA $D$\. Build only the reachable states.]

#row((4.1, 8.73, ), horizon,
[NFA $N$:],
scale(70.06%, reflow: true, box(width: 137pt, height: 157pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,115.63pt)),c((19pt,108.73pt),(24.6pt,103.13pt),(31.5pt,103.13pt)),c((38.4pt,103.13pt),(44pt,108.73pt),(44pt,115.63pt)),c((44pt,122.53pt),(38.4pt,128.13pt),(31.5pt,128.13pt)),c((24.6pt,128.13pt),(19pt,122.53pt),(19pt,115.63pt)),z,m((63.8pt,38.04pt)),c((63.8pt,31.13pt),(69.4pt,25.54pt),(76.3pt,25.54pt)),c((83.2pt,25.54pt),(88.8pt,31.13pt),(88.8pt,38.04pt)),c((88.8pt,44.94pt),(83.2pt,50.54pt),(76.3pt,50.54pt)),c((69.4pt,50.54pt),(63.8pt,44.94pt),(63.8pt,38.04pt)),z,m((66pt,38.04pt)),c((66pt,32.35pt),(70.61pt,27.74pt),(76.3pt,27.74pt)),c((81.99pt,27.74pt),(86.6pt,32.35pt),(86.6pt,38.04pt)),c((86.6pt,43.72pt),(81.99pt,48.34pt),(76.3pt,48.34pt)),c((70.61pt,48.34pt),(66pt,43.72pt),(66pt,38.04pt)),z,m((108.6pt,115.63pt)),c((108.6pt,108.73pt),(114.2pt,103.13pt),(121.1pt,103.13pt)),c((128pt,103.13pt),(133.6pt,108.73pt),(133.6pt,115.63pt)),c((133.6pt,122.53pt),(128pt,128.13pt),(121.1pt,128.13pt)),c((114.2pt,128.13pt),(108.6pt,122.53pt),(108.6pt,115.63pt)),z,m((3pt,115.63pt)),l((19pt,115.63pt)),m((35.78pt,127.38pt)),c((43.3pt,148.05pt),(19.7pt,148.05pt),(27.22pt,127.38pt)),m((34.74pt,103.56pt)),c((41.37pt,78.81pt),(49.34pt,64.99pt),(67.46pt,46.87pt)),m((43.57pt,112.4pt)),c((68.33pt,105.76pt),(84.27pt,105.76pt),(109.03pt,112.4pt)),m((73.06pt,50.11pt)),c((66.43pt,74.86pt),(58.46pt,88.67pt),(40.34pt,106.79pt)),m((72.02pt,26.29pt)),c((64.5pt,5.62pt),(88.1pt,5.62pt),(80.58pt,26.29pt)),m((85.14pt,46.87pt)),c((103.26pt,64.99pt),(111.23pt,78.81pt),(117.86pt,103.56pt)),m((109.03pt,118.87pt)),c((84.27pt,125.5pt),(68.33pt,125.5pt),(43.57pt,118.87pt)),m((112.26pt,106.79pt)),c((94.14pt,88.67pt),(86.17pt,74.86pt),(79.54pt,50.11pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,115.63pt)),l((13.3pt,113.83pt)),l((14.81pt,115.63pt)),l((13.3pt,117.43pt)),z,m((27.15pt,127.67pt)),l((23.98pt,132.4pt)),l((26.12pt,131.42pt)),l((27.46pt,133.35pt)),z,m((67.25pt,47.09pt)),l((62.19pt,49.69pt)),l((64.53pt,49.87pt)),l((64.76pt,52.21pt)),z,m((108.74pt,112.32pt)),l((103.95pt,109.24pt)),l((104.97pt,111.35pt)),l((103.06pt,112.72pt)),z,m((40.55pt,106.58pt)),l((45.61pt,103.98pt)),l((43.27pt,103.8pt)),l((43.04pt,101.46pt)),z,m((80.65pt,26pt)),l((83.82pt,21.27pt)),l((81.68pt,22.25pt)),l((80.34pt,20.32pt)),z,m((117.78pt,103.27pt)),l((118.07pt,97.58pt)),l((116.74pt,99.52pt)),l((114.6pt,98.55pt)),z,m((43.86pt,118.94pt)),l((48.65pt,122.03pt)),l((47.63pt,119.91pt)),l((49.54pt,118.54pt)),z,m((79.62pt,50.4pt)),l((79.33pt,56.08pt)),l((80.66pt,54.14pt)),l((82.8pt,55.11pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -37pt, dy: 37.13pt, $0$)
  place(center + horizon, dx: 7.8pt, dy: -40.46pt, $2$)
  place(center + horizon, dx: 52.6pt, dy: 37.13pt, $1$)
  place(center + horizon, dx: -37pt, dy: 71.06pt, $b$)
  place(center + horizon, dx: -27.19pt, dy: -9.98pt, $b$)
  place(center + horizon, dx: 7.8pt, dy: 23.63pt, $a$)
  place(center + horizon, dx: -2.01pt, dy: 6.65pt, $b$)
  place(center + horizon, dx: 7.8pt, dy: -73.01pt, $a$)
  place(center + horizon, dx: 42.79pt, dy: -9.98pt, $b$)
  place(center + horizon, dx: 7.8pt, dy: 52.02pt, $b$)
  place(center + horizon, dx: 17.28pt, dy: 5.51pt, $a$)
})),
)

#solution[Solution]

#block(sticky: true, width: 100%)[Each state of the DFA is a set of states of $N$\; we build only the sets that are reached. The start state is #box[$\{0\}$]\. A symbol leads from a set to the union of the successors of its states. For instance, the transitions from #box[$\{0, 2\}$] are:]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 5.16, 1.36, 19.01, 3.2,
  [], [$δ'\(\{0, 2\}, a\)$], [$=$], [$δ\(0, a\) ∪ δ\(2, a\) = \{1\} ∪ \{2\} = \{1, 2\}$], reason[new],
  [], [$δ'\(\{0, 2\}, b\)$], [$=$], [$δ\(0, b\) ∪ δ\(2, b\) = \{0, 2\} ∪ \{0, 1\} = \{0, 1, 2\}$], reason[new],
))

#block(sticky: true, width: 100%)[A set is final if it contains a state of $F = \{2\}$\.]

#row((14.11, 17.73, ), horizon,
[#cells(
  9pt, 1.4, 0.5,
  (4.23, 2.52, 3.49, ),
  (right, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ'$], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\{0\}$], [$\{1\}$], [$\{0, 2\}$], 
  [$\{1\}$], [$\{2\}$], [$\{0\}$], 
  [$class("normal", ∗)#h(0.222em)\{0, 2\}$], [$\{1, 2\}$], [$\{0, 1, 2\}$], 
  [$class("normal", ∗)#h(0.222em)\{2\}$], [$\{2\}$], [$\{0, 1\}$], 
  [$class("normal", ∗)#h(0.222em)\{1, 2\}$], [$\{2\}$], [$\{0, 1\}$], 
  [$class("normal", ∗)#h(0.222em)\{0, 1, 2\}$], [$\{1, 2\}$], [$\{0, 1, 2\}$], 
  [$\{0, 1\}$], [$\{1, 2\}$], [$\{0, 2\}$], 
  grid.hline(stroke: 0.8pt),
)],
scale(66%, reflow: true, box(width: 241pt, height: 210pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,41.56pt)),c((19pt,34.66pt),(24.6pt,29.06pt),(31.5pt,29.06pt)),l((38.5pt,29.06pt)),c((45.4pt,29.06pt),(51pt,34.66pt),(51pt,41.56pt)),c((51pt,48.46pt),(45.4pt,54.06pt),(38.5pt,54.06pt)),l((31.5pt,54.06pt)),c((24.6pt,54.06pt),(19pt,48.46pt),(19pt,41.56pt)),z,m((19pt,105.96pt)),c((19pt,99.06pt),(24.6pt,93.46pt),(31.5pt,93.46pt)),l((38.5pt,93.46pt)),c((45.4pt,93.46pt),(51pt,99.06pt),(51pt,105.96pt)),c((51pt,112.86pt),(45.4pt,118.46pt),(38.5pt,118.46pt)),l((31.5pt,118.46pt)),c((24.6pt,118.46pt),(19pt,112.86pt),(19pt,105.96pt)),z,m((103.05pt,41.56pt)),c((103.05pt,34.66pt),(108.65pt,29.06pt),(115.55pt,29.06pt)),l((131.55pt,29.06pt)),c((138.45pt,29.06pt),(144.05pt,34.66pt),(144.05pt,41.56pt)),c((144.05pt,48.46pt),(138.45pt,54.06pt),(131.55pt,54.06pt)),l((115.55pt,54.06pt)),c((108.65pt,54.06pt),(103.05pt,48.46pt),(103.05pt,41.56pt)),z,m((105.25pt,41.56pt)),c((105.25pt,35.87pt),(109.86pt,31.26pt),(115.55pt,31.26pt)),l((131.55pt,31.26pt)),c((137.24pt,31.26pt),(141.85pt,35.87pt),(141.85pt,41.56pt)),c((141.85pt,47.25pt),(137.24pt,51.86pt),(131.55pt,51.86pt)),l((115.55pt,51.86pt)),c((109.86pt,51.86pt),(105.25pt,47.25pt),(105.25pt,41.56pt)),z,m((107.55pt,170.36pt)),c((107.55pt,163.46pt),(113.15pt,157.86pt),(120.05pt,157.86pt)),l((127.05pt,157.86pt)),c((133.95pt,157.86pt),(139.55pt,163.46pt),(139.55pt,170.36pt)),c((139.55pt,177.26pt),(133.95pt,182.86pt),(127.05pt,182.86pt)),l((120.05pt,182.86pt)),c((113.15pt,182.86pt),(107.55pt,177.26pt),(107.55pt,170.36pt)),z,m((109.75pt,170.36pt)),c((109.75pt,164.67pt),(114.36pt,160.06pt),(120.05pt,160.06pt)),l((127.05pt,160.06pt)),c((132.74pt,160.06pt),(137.35pt,164.67pt),(137.35pt,170.36pt)),c((137.35pt,176.05pt),(132.74pt,180.66pt),(127.05pt,180.66pt)),l((120.05pt,180.66pt)),c((114.36pt,180.66pt),(109.75pt,176.05pt),(109.75pt,170.36pt)),z,m((191.6pt,105.96pt)),c((191.6pt,99.06pt),(197.2pt,93.46pt),(204.1pt,93.46pt)),l((220.1pt,93.46pt)),c((227pt,93.46pt),(232.6pt,99.06pt),(232.6pt,105.96pt)),c((232.6pt,112.86pt),(227pt,118.46pt),(220.1pt,118.46pt)),l((204.1pt,118.46pt)),c((197.2pt,118.46pt),(191.6pt,112.86pt),(191.6pt,105.96pt)),z,m((193.8pt,105.96pt)),c((193.8pt,100.27pt),(198.41pt,95.66pt),(204.1pt,95.66pt)),l((220.1pt,95.66pt)),c((225.79pt,95.66pt),(230.4pt,100.27pt),(230.4pt,105.96pt)),c((230.4pt,111.65pt),(225.79pt,116.26pt),(220.1pt,116.26pt)),l((204.1pt,116.26pt)),c((198.41pt,116.26pt),(193.8pt,111.65pt),(193.8pt,105.96pt)),z,m((186.6pt,41.56pt)),c((186.6pt,34.66pt),(192.2pt,29.06pt),(199.1pt,29.06pt)),l((225.1pt,29.06pt)),c((232pt,29.06pt),(237.6pt,34.66pt),(237.6pt,41.56pt)),c((237.6pt,48.46pt),(232pt,54.06pt),(225.1pt,54.06pt)),l((199.1pt,54.06pt)),c((192.2pt,54.06pt),(186.6pt,48.46pt),(186.6pt,41.56pt)),z,m((188.8pt,41.56pt)),c((188.8pt,35.87pt),(193.41pt,31.26pt),(199.1pt,31.26pt)),l((225.1pt,31.26pt)),c((230.79pt,31.26pt),(235.4pt,35.87pt),(235.4pt,41.56pt)),c((235.4pt,47.25pt),(230.79pt,51.86pt),(225.1pt,51.86pt)),l((199.1pt,51.86pt)),c((193.41pt,51.86pt),(188.8pt,47.25pt),(188.8pt,41.56pt)),z,m((103.05pt,105.96pt)),c((103.05pt,99.06pt),(108.65pt,93.46pt),(115.55pt,93.46pt)),l((131.55pt,93.46pt)),c((138.45pt,93.46pt),(144.05pt,99.06pt),(144.05pt,105.96pt)),c((144.05pt,112.86pt),(138.45pt,118.46pt),(131.55pt,118.46pt)),l((115.55pt,118.46pt)),c((108.65pt,118.46pt),(103.05pt,112.86pt),(103.05pt,105.96pt)),z,m((3pt,41.56pt)),l((19pt,41.56pt)),m((39.53pt,54.02pt)),c((44.82pt,68.54pt),(44.82pt,78.98pt),(39.53pt,93.5pt)),m((51pt,41.56pt)),l((103.05pt,41.56pt)),m((30.47pt,93.5pt)),c((25.18pt,78.98pt),(25.18pt,68.54pt),(30.47pt,54.02pt)),m((47.26pt,114.88pt)),l((111.29pt,161.44pt)),m((138.15pt,52.18pt)),l((197.5pt,95.34pt)),m((144.05pt,41.56pt)),l((186.6pt,41.56pt)),m((128.08pt,182.82pt)),c((135.61pt,203.49pt),(111.49pt,203.49pt),(119.02pt,182.82pt)),m((123.55pt,157.86pt)),l((123.55pt,118.46pt)),m((197.5pt,116.58pt)),l((135.81pt,161.44pt)),m((192.73pt,111.15pt)),c((173.89pt,116.2pt),(161.76pt,116.2pt),(142.92pt,111.15pt)),m((212.1pt,54.06pt)),l((212.1pt,93.46pt)),m((207.55pt,29.06pt)),c((200.03pt,8.39pt),(224.17pt,8.39pt),(216.65pt,29.06pt)),m((123.55pt,93.46pt)),l((123.55pt,54.06pt)),m((142.92pt,100.77pt)),c((161.76pt,95.72pt),(173.89pt,95.72pt),(192.73pt,100.77pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,41.56pt)),l((13.3pt,39.76pt)),l((14.81pt,41.56pt)),l((13.3pt,43.36pt)),z,m((39.63pt,93.22pt)),l((43.05pt,88.67pt)),l((40.86pt,89.53pt)),l((39.63pt,87.53pt)),z,m((102.75pt,41.56pt)),l((97.35pt,39.76pt)),l((98.86pt,41.56pt)),l((97.35pt,43.36pt)),z,m((30.37pt,54.3pt)),l((26.95pt,58.86pt)),l((29.14pt,57.99pt)),l((30.37pt,59.99pt)),z,m((111.05pt,161.27pt)),l((107.74pt,156.64pt)),l((107.9pt,158.98pt)),l((105.62pt,159.55pt)),z,m((197.26pt,95.17pt)),l((193.95pt,90.54pt)),l((194.11pt,92.88pt)),l((191.83pt,93.45pt)),z,m((186.3pt,41.56pt)),l((180.9pt,39.76pt)),l((182.41pt,41.56pt)),l((180.9pt,43.36pt)),z,m((118.94pt,183.11pt)),l((115.78pt,187.85pt)),l((117.92pt,186.86pt)),l((119.26pt,188.79pt)),z,m((123.55pt,118.76pt)),l((121.75pt,124.16pt)),l((123.55pt,122.65pt)),l((125.35pt,124.16pt)),z,m((136.05pt,161.27pt)),l((141.48pt,159.55pt)),l((139.2pt,158.98pt)),l((139.36pt,156.64pt)),z,m((143.21pt,111.22pt)),l((148.01pt,114.28pt)),l((146.98pt,112.17pt)),l((148.89pt,110.79pt)),z,m((212.1pt,93.16pt)),l((213.9pt,87.76pt)),l((212.1pt,89.27pt)),l((210.3pt,87.76pt)),z,m((216.73pt,28.77pt)),l((219.88pt,24.03pt)),l((217.75pt,25.02pt)),l((216.41pt,23.09pt)),z,m((123.55pt,54.36pt)),l((121.75pt,59.76pt)),l((123.55pt,58.25pt)),l((125.35pt,59.76pt)),z,m((192.44pt,100.7pt)),l((187.64pt,97.64pt)),l((188.67pt,99.75pt)),l((186.76pt,101.13pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -85.5pt, dy: -63.44pt, $\{0\}$)
  place(center + horizon, dx: -85.5pt, dy: 0.96pt, $\{1\}$)
  place(center + horizon, dx: 3.05pt, dy: -63.44pt, $\{0, 2\}$)
  place(center + horizon, dx: 3.05pt, dy: 65.36pt, $\{2\}$)
  place(center + horizon, dx: 91.6pt, dy: 0.96pt, $\{1, 2\}$)
  place(center + horizon, dx: 91.6pt, dy: -63.44pt, $\{0, 1, 2\}$)
  place(center + horizon, dx: 3.05pt, dy: 0.96pt, $\{0, 1\}$)
  place(center + horizon, dx: -71.29pt, dy: -31.24pt, $a$)
  place(center + horizon, dx: -43.48pt, dy: -70.12pt, $b$)
  place(center + horizon, dx: -99.24pt, dy: -31.24pt, $b$)
  place(center + horizon, dx: -45.29pt, dy: 38.27pt, $a$)
  place(center + horizon, dx: 51.39pt, dy: -36.35pt, $a$)
  place(center + horizon, dx: 44.82pt, dy: -70.12pt, $b$)
  place(center + horizon, dx: 3.05pt, dy: 98.62pt, $a$)
  place(center + horizon, dx: 8.29pt, dy: 33.16pt, $b$)
  place(center + horizon, dx: 50.22pt, dy: 39.12pt, $a$)
  place(center + horizon, dx: 43.33pt, dy: 16.63pt, $b$)
  place(center + horizon, dx: 97.31pt, dy: -31.24pt, $a$)
  place(center + horizon, dx: 91.6pt, dy: -98.12pt, $b$)
  place(center + horizon, dx: 8.29pt, dy: -31.24pt, $b$)
  place(center + horizon, dx: 47.32pt, dy: -13.31pt, $a$)
})),
)


#exercise[Exercise 2: Minimising the result][4 points]

#block(sticky: false, width: 100%)[Minimise the DFA $D$ of the last exercise.]

#solution[Solution]

#block(sticky: false, width: 100%)[We give the states of $D$ short names. Round 0 marks each pair of a final and a non-final state. Each further round marks the pairs that some symbol leads to a marked pair. The mark is a shortest word that separates the two states. For instance, round 1 marks #box[$\{p_0, p_1\}$], since $a$ leads from there to #box[$\{p_1, p_3\}$]\. Round 2 marks nothing more, so the states of an unmarked pair are equivalent. The classes of equivalent states are #box[$\{p_0\}$], #box[$\{p_1\}$], #box[$\{p_2, p_5\}$], #box[$\{p_3, p_4\}$] and #box[$\{p_6\}$]\. With one state for each class, we get the minimal DFA with 5 states.]

#row((11.36, 10.92, 15.44, ), horizon,
[#cells(
  9pt, 1.4, 0.5,
  (2.24, 4.12, 0.98, 0.98, ),
  (right, left, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([state], [old name], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)p_0$], [$\{0\}$], [$p_1$], [$p_2$], 
  [$p_1$], [$\{1\}$], [$p_3$], [$p_0$], 
  [$class("normal", ∗)#h(0.222em)p_2$], [$\{0, 2\}$], [$p_4$], [$p_5$], 
  [$class("normal", ∗)#h(0.222em)p_3$], [$\{2\}$], [$p_3$], [$p_6$], 
  [$class("normal", ∗)#h(0.222em)p_4$], [$\{1, 2\}$], [$p_3$], [$p_6$], 
  [$class("normal", ∗)#h(0.222em)p_5$], [$\{0, 1, 2\}$], [$p_4$], [$p_5$], 
  [$p_6$], [$\{0, 1\}$], [$p_4$], [$p_2$], 
  grid.hline(stroke: 0.8pt),
)],
[#cells(
  9pt, 1.6, 0.3,
  (0.98, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, ),
  (center, center, center, center, center, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, ),
  stroke: (x, y) => if x >= 1 and x < (2, 3, 4, 5, 6, 7, ).at(y, default: 0) { 0.4pt },
  [$p_1$], [$a$], ..([],) * 5,
  [$p_2$], [$ε$], [$ε$], ..([],) * 4,
  [$p_3$], [$ε$], [$ε$], [$b$], ..([],) * 3,
  [$p_4$], [$ε$], [$ε$], [$b$], [], ..([],) * 2,
  [$p_5$], [$ε$], [$ε$], [], [$b$], [$b$], ..([],) * 1,
  [$p_6$], [$a$], [$b$], [$ε$], [$ε$], [$ε$], [$ε$], 
  grid.footer([], [$p_0$], [$p_1$], [$p_2$], [$p_3$], [$p_4$], [$p_5$]),
)],
scale(76%, reflow: true, box(width: 205pt, height: 129pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,41.56pt)),c((19pt,34.66pt),(24.6pt,29.06pt),(31.5pt,29.06pt)),l((41.5pt,29.06pt)),c((48.4pt,29.06pt),(54pt,34.66pt),(54pt,41.56pt)),c((54pt,48.46pt),(48.4pt,54.06pt),(41.5pt,54.06pt)),l((31.5pt,54.06pt)),c((24.6pt,54.06pt),(19pt,48.46pt),(19pt,41.56pt)),z,m((56pt,90.06pt)),c((56pt,83.15pt),(61.6pt,77.56pt),(68.5pt,77.56pt)),l((78.5pt,77.56pt)),c((85.4pt,77.56pt),(91pt,83.15pt),(91pt,90.06pt)),c((91pt,96.96pt),(85.4pt,102.56pt),(78.5pt,102.56pt)),l((68.5pt,102.56pt)),c((61.6pt,102.56pt),(56pt,96.96pt),(56pt,90.06pt)),z,m((85pt,41.56pt)),c((85pt,34.66pt),(90.6pt,29.06pt),(97.5pt,29.06pt)),l((123.5pt,29.06pt)),c((130.4pt,29.06pt),(136pt,34.66pt),(136pt,41.56pt)),c((136pt,48.46pt),(130.4pt,54.06pt),(123.5pt,54.06pt)),l((97.5pt,54.06pt)),c((90.6pt,54.06pt),(85pt,48.46pt),(85pt,41.56pt)),z,m((87.2pt,41.56pt)),c((87.2pt,35.87pt),(91.81pt,31.26pt),(97.5pt,31.26pt)),l((123.5pt,31.26pt)),c((129.19pt,31.26pt),(133.8pt,35.87pt),(133.8pt,41.56pt)),c((133.8pt,47.25pt),(129.19pt,51.86pt),(123.5pt,51.86pt)),l((97.5pt,51.86pt)),c((91.81pt,51.86pt),(87.2pt,47.25pt),(87.2pt,41.56pt)),z,m((122pt,90.06pt)),c((122pt,83.15pt),(127.6pt,77.56pt),(134.5pt,77.56pt)),l((160.5pt,77.56pt)),c((167.4pt,77.56pt),(173pt,83.15pt),(173pt,90.06pt)),c((173pt,96.96pt),(167.4pt,102.56pt),(160.5pt,102.56pt)),l((134.5pt,102.56pt)),c((127.6pt,102.56pt),(122pt,96.96pt),(122pt,90.06pt)),z,m((124.2pt,90.06pt)),c((124.2pt,84.37pt),(128.81pt,79.76pt),(134.5pt,79.76pt)),l((160.5pt,79.76pt)),c((166.19pt,79.76pt),(170.8pt,84.37pt),(170.8pt,90.06pt)),c((170.8pt,95.75pt),(166.19pt,100.36pt),(160.5pt,100.36pt)),l((134.5pt,100.36pt)),c((128.81pt,100.36pt),(124.2pt,95.75pt),(124.2pt,90.06pt)),z,m((167pt,41.56pt)),c((167pt,34.66pt),(172.6pt,29.06pt),(179.5pt,29.06pt)),l((189.5pt,29.06pt)),c((196.4pt,29.06pt),(202pt,34.66pt),(202pt,41.56pt)),c((202pt,48.46pt),(196.4pt,54.06pt),(189.5pt,54.06pt)),l((179.5pt,54.06pt)),c((172.6pt,54.06pt),(167pt,48.46pt),(167pt,41.56pt)),z,m((3pt,41.56pt)),l((19pt,41.56pt)),m((50.32pt,50.42pt)),c((61.05pt,57.82pt),(66.14pt,64.99pt),(69.6pt,77.56pt)),m((54pt,41.56pt)),l((85pt,41.56pt)),m((59.68pt,81.2pt)),c((48.95pt,73.8pt),(43.86pt,66.63pt),(40.4pt,54.06pt)),m((91pt,90.06pt)),l((122pt,90.06pt)),m((105.95pt,29.06pt)),c((98.43pt,8.39pt),(122.57pt,8.39pt),(115.05pt,29.06pt)),m((120.04pt,54.06pt)),l((137.96pt,77.56pt)),m((152.05pt,102.56pt)),c((159.57pt,123.23pt),(135.43pt,123.23pt),(142.95pt,102.56pt)),m((151.4pt,77.56pt)),c((154.86pt,64.99pt),(159.95pt,57.82pt),(170.68pt,50.42pt)),m((167pt,41.56pt)),l((136pt,41.56pt)),m((180.6pt,54.06pt)),c((178.3pt,65.11pt),(174.29pt,71.58pt),(165.42pt,78.57pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,41.56pt)),l((13.3pt,39.76pt)),l((14.81pt,41.56pt)),l((13.3pt,43.36pt)),z,m((69.51pt,77.27pt)),l((69.63pt,71.58pt)),l((68.36pt,73.56pt)),l((66.19pt,72.64pt)),z,m((84.7pt,41.56pt)),l((79.3pt,39.76pt)),l((80.81pt,41.56pt)),l((79.3pt,43.36pt)),z,m((40.49pt,54.35pt)),l((40.37pt,60.04pt)),l((41.64pt,58.06pt)),l((43.81pt,58.98pt)),z,m((121.7pt,90.06pt)),l((116.3pt,88.26pt)),l((117.81pt,90.06pt)),l((116.3pt,91.86pt)),z,m((115.13pt,28.77pt)),l((118.28pt,24.03pt)),l((116.15pt,25.02pt)),l((114.81pt,23.09pt)),z,m((137.78pt,77.32pt)),l((135.94pt,71.93pt)),l((135.42pt,74.23pt)),l((133.07pt,74.12pt)),z,m((142.87pt,102.85pt)),l((139.72pt,107.59pt)),l((141.85pt,106.6pt)),l((143.19pt,108.53pt)),z,m((170.44pt,50.6pt)),l((165.02pt,52.35pt)),l((167.31pt,52.9pt)),l((167.16pt,55.25pt)),z,m((136.3pt,41.56pt)),l((141.7pt,43.36pt)),l((140.19pt,41.56pt)),l((141.7pt,39.76pt)),z,m((165.65pt,78.37pt)),l((170.94pt,76.26pt)),l((168.62pt,75.86pt)),l((168.61pt,73.51pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -66pt, dy: -22.94pt, $\{p_0\}$)
  place(center + horizon, dx: -29pt, dy: 25.56pt, $\{p_1\}$)
  place(center + horizon, dx: 8pt, dy: -22.94pt, $\{p_2, p_5\}$)
  place(center + horizon, dx: 45pt, dy: 25.56pt, $\{p_3, p_4\}$)
  place(center + horizon, dx: 82pt, dy: -22.94pt, $\{p_6\}$)
  place(center + horizon, dx: -34.27pt, dy: -6.06pt, $a$)
  place(center + horizon, dx: -33pt, dy: -29.62pt, $b$)
  place(center + horizon, dx: -60.35pt, dy: 9.94pt, $b$)
  place(center + horizon, dx: 4pt, dy: 30.85pt, $a$)
  place(center + horizon, dx: 8pt, dy: -57.62pt, $b$)
  place(center + horizon, dx: 31.94pt, dy: -2.49pt, $a$)
  place(center + horizon, dx: 45pt, dy: 58.85pt, $a$)
  place(center + horizon, dx: 50.65pt, dy: -7.32pt, $b$)
  place(center + horizon, dx: 49pt, dy: -29.62pt, $b$)
  place(center + horizon, dx: 78.71pt, dy: 6.59pt, $a$)
})),
)


#exercise[Exercise 3: Table filling][4 points]

#block(sticky: true, width: 100%)[Give the minimal DFA for $L\(M\)$\.]

#row((4.28, 9.54, ), horizon,
[DFA $M$:],
scale(66%, reflow: true, box(width: 159pt, height: 182pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,20.7pt)),c((19pt,13.79pt),(24.6pt,8.2pt),(31.5pt,8.2pt)),c((38.4pt,8.2pt),(44pt,13.79pt),(44pt,20.7pt)),c((44pt,27.6pt),(38.4pt,33.2pt),(31.5pt,33.2pt)),c((24.6pt,33.2pt),(19pt,27.6pt),(19pt,20.7pt)),z,m((131pt,20.7pt)),c((131pt,13.79pt),(136.6pt,8.2pt),(143.5pt,8.2pt)),c((150.4pt,8.2pt),(156pt,13.79pt),(156pt,20.7pt)),c((156pt,27.6pt),(150.4pt,33.2pt),(143.5pt,33.2pt)),c((136.6pt,33.2pt),(131pt,27.6pt),(131pt,20.7pt)),z,m((19pt,76.7pt)),c((19pt,69.79pt),(24.6pt,64.2pt),(31.5pt,64.2pt)),c((38.4pt,64.2pt),(44pt,69.79pt),(44pt,76.7pt)),c((44pt,83.6pt),(38.4pt,89.2pt),(31.5pt,89.2pt)),c((24.6pt,89.2pt),(19pt,83.6pt),(19pt,76.7pt)),z,m((21.2pt,76.7pt)),c((21.2pt,71.01pt),(25.81pt,66.4pt),(31.5pt,66.4pt)),c((37.19pt,66.4pt),(41.8pt,71.01pt),(41.8pt,76.7pt)),c((41.8pt,82.38pt),(37.19pt,87pt),(31.5pt,87pt)),c((25.81pt,87pt),(21.2pt,82.38pt),(21.2pt,76.7pt)),z,m((131pt,76.7pt)),c((131pt,69.79pt),(136.6pt,64.2pt),(143.5pt,64.2pt)),c((150.4pt,64.2pt),(156pt,69.79pt),(156pt,76.7pt)),c((156pt,83.6pt),(150.4pt,89.2pt),(143.5pt,89.2pt)),c((136.6pt,89.2pt),(131pt,83.6pt),(131pt,76.7pt)),z,m((133.2pt,76.7pt)),c((133.2pt,71.01pt),(137.81pt,66.4pt),(143.5pt,66.4pt)),c((149.19pt,66.4pt),(153.8pt,71.01pt),(153.8pt,76.7pt)),c((153.8pt,82.38pt),(149.19pt,87pt),(143.5pt,87pt)),c((137.81pt,87pt),(133.2pt,82.38pt),(133.2pt,76.7pt)),z,m((75pt,76.7pt)),c((75pt,69.79pt),(80.6pt,64.2pt),(87.5pt,64.2pt)),c((94.4pt,64.2pt),(100pt,69.79pt),(100pt,76.7pt)),c((100pt,83.6pt),(94.4pt,89.2pt),(87.5pt,89.2pt)),c((80.6pt,89.2pt),(75pt,83.6pt),(75pt,76.7pt)),z,m((77.2pt,76.7pt)),c((77.2pt,71.01pt),(81.81pt,66.4pt),(87.5pt,66.4pt)),c((93.19pt,66.4pt),(97.8pt,71.01pt),(97.8pt,76.7pt)),c((97.8pt,82.38pt),(93.19pt,87pt),(87.5pt,87pt)),c((81.81pt,87pt),(77.2pt,82.38pt),(77.2pt,76.7pt)),z,m((75pt,138.3pt)),c((75pt,131.39pt),(80.6pt,125.8pt),(87.5pt,125.8pt)),c((94.4pt,125.8pt),(100pt,131.39pt),(100pt,138.3pt)),c((100pt,145.2pt),(94.4pt,150.8pt),(87.5pt,150.8pt)),c((80.6pt,150.8pt),(75pt,145.2pt),(75pt,138.3pt)),z,m((3pt,20.7pt)),l((19pt,20.7pt)),m((43.57pt,17.46pt)),c((76.8pt,8.56pt),(98.2pt,8.56pt),(131.43pt,17.46pt)),m((31.5pt,33.2pt)),l((31.5pt,64.2pt)),m((131.43pt,23.93pt)),c((98.2pt,32.83pt),(76.8pt,32.83pt),(43.57pt,23.93pt)),m((143.5pt,33.2pt)),l((143.5pt,64.2pt)),m((44pt,76.7pt)),l((75pt,76.7pt)),m((39.91pt,85.94pt)),l((79.09pt,129.05pt)),m((131pt,76.7pt)),l((100pt,76.7pt)),m((135.09pt,85.94pt)),l((95.91pt,129.05pt)),m((89.67pt,64.39pt)),c((93.49pt,42.72pt),(113.93pt,54.52pt),(97.08pt,68.66pt)),m((87.5pt,89.2pt)),l((87.5pt,125.8pt)),m((91.78pt,150.04pt)),c((99.3pt,170.72pt),(75.7pt,170.72pt),(83.22pt,150.04pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,20.7pt)),l((13.3pt,18.9pt)),l((14.81pt,20.7pt)),l((13.3pt,22.5pt)),z,m((131.14pt,17.38pt)),l((126.36pt,14.29pt)),l((127.37pt,16.41pt)),l((125.46pt,17.77pt)),z,m((31.5pt,63.9pt)),l((33.3pt,58.5pt)),l((31.5pt,60.01pt)),l((29.7pt,58.5pt)),z,m((43.86pt,24.01pt)),l((48.64pt,27.11pt)),l((47.63pt,24.98pt)),l((49.54pt,23.62pt)),z,m((143.5pt,63.9pt)),l((145.3pt,58.5pt)),l((143.5pt,60.01pt)),l((141.7pt,58.5pt)),z,m((74.7pt,76.7pt)),l((69.3pt,74.9pt)),l((70.81pt,76.7pt)),l((69.3pt,78.5pt)),z,m((78.89pt,128.82pt)),l((76.59pt,123.62pt)),l((76.27pt,125.95pt)),l((73.93pt,126.04pt)),z,m((100.3pt,76.7pt)),l((105.7pt,78.5pt)),l((104.19pt,76.7pt)),l((105.7pt,74.9pt)),z,m((96.11pt,128.82pt)),l((101.07pt,126.04pt)),l((98.73pt,125.95pt)),l((98.41pt,123.62pt)),z,m((97.29pt,68.45pt)),l((102.39pt,65.93pt)),l((100.05pt,65.72pt)),l((99.86pt,63.37pt)),z,m((87.5pt,125.5pt)),l((89.3pt,120.1pt)),l((87.5pt,121.61pt)),l((85.7pt,120.1pt)),z,m((83.15pt,150.33pt)),l((79.98pt,155.06pt)),l((82.12pt,154.08pt)),l((83.46pt,156.01pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -48pt, dy: -70.3pt, $q_0$)
  place(center + horizon, dx: 64pt, dy: -70.3pt, $q_1$)
  place(center + horizon, dx: -48pt, dy: -14.3pt, $q_2$)
  place(center + horizon, dx: 64pt, dy: -14.3pt, $q_3$)
  place(center + horizon, dx: 8pt, dy: -14.3pt, $q_4$)
  place(center + horizon, dx: 8pt, dy: 47.3pt, $q_5$)
  place(center + horizon, dx: 8pt, dy: -85.51pt, $a$)
  place(center + horizon, dx: -53.24pt, dy: -42.3pt, $b$)
  place(center + horizon, dx: 8pt, dy: -55.1pt, $a$)
  place(center + horizon, dx: 69.24pt, dy: -42.3pt, $b$)
  place(center + horizon, dx: -20pt, dy: -19.6pt, $a$)
  place(center + horizon, dx: -24.65pt, dy: 22.11pt, $b$)
  place(center + horizon, dx: 36pt, dy: -19.6pt, $a$)
  place(center + horizon, dx: 40.65pt, dy: 22.11pt, $b$)
  place(center + horizon, dx: 25.05pt, dy: -43.33pt, $a$)
  place(center + horizon, dx: 13.24pt, dy: 16.5pt, $b$)
  place(center + horizon, dx: 8pt, dy: 82.23pt, $a, b$)
})),
)

#solution[Solution]

#block(sticky: false, width: 100%)[Round 0 marks each pair of a final and a non-final state. Each further round marks the pairs that some symbol leads to a marked pair. The mark is a shortest word that separates the two states. For instance, round 1 marks #box[$\{q_0, q_5\}$], since $b$ leads from there to #box[$\{q_2, q_5\}$]\. Round 2 marks nothing more, so the states of an unmarked pair are equivalent. The classes of equivalent states are #box[$\{q_0, q_1\}$], #box[$\{q_2, q_3, q_4\}$] and #box[$\{q_5\}$]\. With one state for each class, we get the minimal DFA with 3 states.]

#row((11.47, 19.79, ), horizon,
[#cells(
  9pt, 1.6, 0.3,
  (0.92, 1.1, 1.1, 1.1, 1.1, 1.1, ),
  (center, center, center, center, center, center, ),
  (1, 1, 1, 1, 1, 1, ),
  stroke: (x, y) => if x >= 1 and x < (2, 3, 4, 5, 6, ).at(y, default: 0) { 0.4pt },
  [$q_1$], [], ..([],) * 4,
  [$q_2$], [$ε$], [$ε$], ..([],) * 3,
  [$q_3$], [$ε$], [$ε$], [], ..([],) * 2,
  [$q_4$], [$ε$], [$ε$], [], [], ..([],) * 1,
  [$q_5$], [$b$], [$b$], [$ε$], [$ε$], [$ε$], 
  grid.footer([], [$q_0$], [$q_1$], [$q_2$], [$q_3$], [$q_4$]),
)],
scale(76%, reflow: true, box(width: 239pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,43.56pt)),c((19pt,36.66pt),(24.6pt,31.06pt),(31.5pt,31.06pt)),l((55.5pt,31.06pt)),c((62.4pt,31.06pt),(68pt,36.66pt),(68pt,43.56pt)),c((68pt,50.47pt),(62.4pt,56.06pt),(55.5pt,56.06pt)),l((31.5pt,56.06pt)),c((24.6pt,56.06pt),(19pt,50.47pt),(19pt,43.56pt)),z,m((99pt,43.56pt)),c((99pt,36.66pt),(104.6pt,31.06pt),(111.5pt,31.06pt)),l((150.5pt,31.06pt)),c((157.4pt,31.06pt),(163pt,36.66pt),(163pt,43.56pt)),c((163pt,50.47pt),(157.4pt,56.06pt),(150.5pt,56.06pt)),l((111.5pt,56.06pt)),c((104.6pt,56.06pt),(99pt,50.47pt),(99pt,43.56pt)),z,m((101.2pt,43.56pt)),c((101.2pt,37.87pt),(105.81pt,33.26pt),(111.5pt,33.26pt)),l((150.5pt,33.26pt)),c((156.19pt,33.26pt),(160.8pt,37.87pt),(160.8pt,43.56pt)),c((160.8pt,49.25pt),(156.19pt,53.86pt),(150.5pt,53.86pt)),l((111.5pt,53.86pt)),c((105.81pt,53.86pt),(101.2pt,49.25pt),(101.2pt,43.56pt)),z,m((201pt,43.56pt)),c((201pt,36.66pt),(206.6pt,31.06pt),(213.5pt,31.06pt)),l((223.5pt,31.06pt)),c((230.4pt,31.06pt),(236pt,36.66pt),(236pt,43.56pt)),c((236pt,50.47pt),(230.4pt,56.06pt),(223.5pt,56.06pt)),l((213.5pt,56.06pt)),c((206.6pt,56.06pt),(201pt,50.47pt),(201pt,43.56pt)),z,m((3pt,43.56pt)),l((19pt,43.56pt)),m((38.95pt,31.06pt)),c((31.43pt,10.39pt),(55.57pt,10.39pt),(48.05pt,31.06pt)),m((68pt,43.56pt)),l((99pt,43.56pt)),m((126.45pt,31.06pt)),c((118.93pt,10.39pt),(143.07pt,10.39pt),(135.55pt,31.06pt)),m((163pt,43.56pt)),l((201pt,43.56pt)),m((213.95pt,31.06pt)),c((206.43pt,10.39pt),(230.57pt,10.39pt),(223.05pt,31.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,43.56pt)),l((13.3pt,41.76pt)),l((14.81pt,43.56pt)),l((13.3pt,45.36pt)),z,m((48.13pt,30.77pt)),l((51.28pt,26.03pt)),l((49.15pt,27.02pt)),l((47.81pt,25.09pt)),z,m((98.7pt,43.56pt)),l((93.3pt,41.76pt)),l((94.81pt,43.56pt)),l((93.3pt,45.36pt)),z,m((135.63pt,30.77pt)),l((138.78pt,26.03pt)),l((136.65pt,27.02pt)),l((135.31pt,25.09pt)),z,m((200.7pt,43.56pt)),l((195.3pt,41.76pt)),l((196.81pt,43.56pt)),l((195.3pt,45.36pt)),z,m((223.13pt,30.77pt)),l((226.28pt,26.03pt)),l((224.15pt,27.02pt)),l((222.81pt,25.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -76pt, dy: 13.56pt, $\{q_0, q_1\}$)
  place(center + horizon, dx: 11.5pt, dy: 13.56pt, $\{q_2, q_3, q_4\}$)
  place(center + horizon, dx: 99pt, dy: 13.56pt, $\{q_5\}$)
  place(center + horizon, dx: -76pt, dy: -19.73pt, $a$)
  place(center + horizon, dx: -36pt, dy: 6.88pt, $b$)
  place(center + horizon, dx: 11.5pt, dy: -19.73pt, $a$)
  place(center + horizon, dx: 62.5pt, dy: 6.88pt, $b$)
  place(center + horizon, dx: 99pt, dy: -22.12pt, $a, b$)
})),
)


#exercise[Exercise 4: Product][4 points]

#block(sticky: true, width: 100%)[Construct a DFA for $L\(A\) ∩ L\(B\)$\.]

#row((3.95, 7.19, 3.98, 7.12, ), horizon,
[DFA $A$:],
scale(76%, reflow: true, box(width: 104pt, height: 131pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,89.3pt)),c((19pt,82.4pt),(24.6pt,76.8pt),(31.5pt,76.8pt)),c((38.4pt,76.8pt),(44pt,82.4pt),(44pt,89.3pt)),c((44pt,96.21pt),(38.4pt,101.8pt),(31.5pt,101.8pt)),c((24.6pt,101.8pt),(19pt,96.21pt),(19pt,89.3pt)),z,m((21.2pt,89.3pt)),c((21.2pt,83.62pt),(25.81pt,79pt),(31.5pt,79pt)),c((37.19pt,79pt),(41.8pt,83.62pt),(41.8pt,89.3pt)),c((41.8pt,94.99pt),(37.19pt,99.6pt),(31.5pt,99.6pt)),c((25.81pt,99.6pt),(21.2pt,94.99pt),(21.2pt,89.3pt)),z,m((47pt,40.81pt)),c((47pt,33.9pt),(52.6pt,28.31pt),(59.5pt,28.31pt)),c((66.4pt,28.31pt),(72pt,33.9pt),(72pt,40.81pt)),c((72pt,47.71pt),(66.4pt,53.31pt),(59.5pt,53.31pt)),c((52.6pt,53.31pt),(47pt,47.71pt),(47pt,40.81pt)),z,m((75pt,89.3pt)),c((75pt,82.4pt),(80.6pt,76.8pt),(87.5pt,76.8pt)),c((94.4pt,76.8pt),(100pt,82.4pt),(100pt,89.3pt)),c((100pt,96.21pt),(94.4pt,101.8pt),(87.5pt,101.8pt)),c((80.6pt,101.8pt),(75pt,96.21pt),(75pt,89.3pt)),z,m((3pt,89.3pt)),l((19pt,89.3pt)),m((35.78pt,101.05pt)),c((43.3pt,121.72pt),(19.7pt,121.72pt),(27.22pt,101.05pt)),m((37.75pt,78.48pt)),l((53.25pt,51.63pt)),m((55.22pt,29.06pt)),c((47.7pt,8.39pt),(71.3pt,8.39pt),(63.78pt,29.06pt)),m((65.75pt,51.63pt)),l((81.25pt,78.48pt)),m((75pt,89.3pt)),l((44pt,89.3pt)),m((91.78pt,101.05pt)),c((99.3pt,121.72pt),(75.7pt,121.72pt),(83.22pt,101.05pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,89.3pt)),l((13.3pt,87.5pt)),l((14.81pt,89.3pt)),l((13.3pt,91.1pt)),z,m((27.15pt,101.34pt)),l((23.98pt,106.07pt)),l((26.12pt,105.09pt)),l((27.46pt,107.02pt)),z,m((53.1pt,51.89pt)),l((48.84pt,55.67pt)),l((51.16pt,55.26pt)),l((51.96pt,57.47pt)),z,m((63.85pt,28.77pt)),l((67.02pt,24.04pt)),l((64.88pt,25.02pt)),l((63.54pt,23.09pt)),z,m((81.1pt,78.22pt)),l((79.96pt,72.64pt)),l((79.16pt,74.85pt)),l((76.84pt,74.44pt)),z,m((44.3pt,89.3pt)),l((49.7pt,91.1pt)),l((48.19pt,89.3pt)),l((49.7pt,87.5pt)),z,m((83.15pt,101.34pt)),l((79.98pt,106.07pt)),l((82.12pt,105.09pt)),l((83.46pt,107.02pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20.5pt, dy: 23.8pt, $0$)
  place(center + horizon, dx: 7.5pt, dy: -24.69pt, $1$)
  place(center + horizon, dx: 35.5pt, dy: 23.8pt, $2$)
  place(center + horizon, dx: -20.5pt, dy: 57.73pt, $b$)
  place(center + horizon, dx: -12.31pt, dy: -3.52pt, $a$)
  place(center + horizon, dx: 7.5pt, dy: -58.62pt, $b$)
  place(center + horizon, dx: 27.31pt, dy: -3.52pt, $a$)
  place(center + horizon, dx: 7.5pt, dy: 29.1pt, $a$)
  place(center + horizon, dx: 35.5pt, dy: 57.73pt, $b$)
})),
[DFA $B$:],
scale(76%, reflow: true, box(width: 103pt, height: 60pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((75pt,40.81pt)),c((75pt,33.9pt),(80.6pt,28.31pt),(87.5pt,28.31pt)),c((94.4pt,28.31pt),(100pt,33.9pt),(100pt,40.81pt)),c((100pt,47.71pt),(94.4pt,53.31pt),(87.5pt,53.31pt)),c((80.6pt,53.31pt),(75pt,47.71pt),(75pt,40.81pt)),z,m((77.2pt,40.81pt)),c((77.2pt,35.12pt),(81.81pt,30.51pt),(87.5pt,30.51pt)),c((93.19pt,30.51pt),(97.8pt,35.12pt),(97.8pt,40.81pt)),c((97.8pt,46.5pt),(93.19pt,51.11pt),(87.5pt,51.11pt)),c((81.81pt,51.11pt),(77.2pt,46.5pt),(77.2pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((27.22pt,29.06pt)),c((19.7pt,8.39pt),(43.3pt,8.39pt),(35.78pt,29.06pt)),m((43.25pt,36.53pt)),c((55.21pt,32.18pt),(63.79pt,32.18pt),(75.75pt,36.53pt)),m((75.75pt,45.08pt)),c((63.79pt,49.44pt),(55.21pt,49.44pt),(43.25pt,45.08pt)),m((83.22pt,29.06pt)),c((75.7pt,8.39pt),(99.3pt,8.39pt),(91.78pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((35.85pt,28.77pt)),l((39.02pt,24.04pt)),l((36.88pt,25.02pt)),l((35.54pt,23.09pt)),z,m((75.47pt,36.44pt)),l((70.9pt,33.04pt)),l((71.78pt,35.22pt)),l((69.78pt,36.46pt)),z,m((43.53pt,45.18pt)),l((48.1pt,48.57pt)),l((47.22pt,46.39pt)),l((49.22pt,45.15pt)),z,m((91.85pt,28.77pt)),l((95.02pt,24.04pt)),l((92.88pt,25.02pt)),l((91.54pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -20pt, dy: 10.81pt, $x$)
  place(center + horizon, dx: 36pt, dy: 10.81pt, $y$)
  place(center + horizon, dx: -20pt, dy: -21.74pt, $a$)
  place(center + horizon, dx: 8pt, dy: -3.41pt, $b$)
  place(center + horizon, dx: 8pt, dy: 23.64pt, $a$)
  place(center + horizon, dx: 36pt, dy: -23.12pt, $b$)
})),
)

#solution[Solution]

#block(sticky: true, width: 100%)[The product automaton runs $A$ and $B$ at the same time: its states are pairs of their states. We build only the pairs that are reached. The start state is #box[$\(0, x\)$]\. For instance, the transitions from #box[$\(0, x\)$] are:]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(0, 4.66, 1.36, 11.97, 3.2,
  [], [$δ\(\(0, x\), a\)$], [$=$], [$\(δ_A\(0, a\),$#h(1em/6, weak: true)$δ_B\(x, a\)\) = \(1, x\)$], reason[new],
  [], [$δ\(\(0, x\), b\)$], [$=$], [$\(δ_A\(0, b\),$#h(1em/6, weak: true)$δ_B\(x, b\)\) = \(0, y\)$], reason[new],
))

#block(sticky: true, width: 100%)[Both automata must accept, so a pair is final if its first state is in #box[$F_A = \{0\}$] and its second in #box[$F_B = \{y\}$]\.]

#row((12.51, 19.41, ), horizon,
[#cells(
  9pt, 1.4, 0.5,
  (3.62, 2.36, 2.31, ),
  (right, center, center, ),
  (1, 1, 1, 1, 1, 1, 1, ),
  grid.hline(stroke: 0.8pt),
  grid.header([$δ$], [$a$], [$b$]),
  grid.hline(stroke: 0.5pt),
  [$class("normal", →)#h(0.222em)\(0, x\)$], [$\(1, x\)$], [$\(0, y\)$], 
  [$\(1, x\)$], [$\(2, x\)$], [$\(1, y\)$], 
  [$class("normal", ∗)#h(0.222em)\(0, y\)$], [$\(1, x\)$], [$\(0, y\)$], 
  [$\(2, x\)$], [$\(0, x\)$], [$\(2, y\)$], 
  [$\(1, y\)$], [$\(2, x\)$], [$\(1, y\)$], 
  [$\(2, y\)$], [$\(0, x\)$], [$\(2, y\)$], 
  grid.hline(stroke: 0.8pt),
)],
scale(66%, reflow: true, box(width: 269pt, height: 193pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.45pt)),c((19pt,30.79pt),(26.84pt,22.95pt),(36.5pt,22.95pt)),c((46.16pt,22.95pt),(54pt,30.79pt),(54pt,40.45pt)),c((54pt,50.12pt),(46.16pt,57.95pt),(36.5pt,57.95pt)),c((26.84pt,57.95pt),(19pt,50.12pt),(19pt,40.45pt)),z,m((124.6pt,40.45pt)),c((124.6pt,30.79pt),(132.44pt,22.95pt),(142.1pt,22.95pt)),c((151.76pt,22.95pt),(159.6pt,30.79pt),(159.6pt,40.45pt)),c((159.6pt,50.12pt),(151.76pt,57.95pt),(142.1pt,57.95pt)),c((132.44pt,57.95pt),(124.6pt,50.12pt),(124.6pt,40.45pt)),z,m((19pt,146.05pt)),c((19pt,136.39pt),(26.84pt,128.55pt),(36.5pt,128.55pt)),c((46.16pt,128.55pt),(54pt,136.39pt),(54pt,146.05pt)),c((54pt,155.72pt),(46.16pt,163.55pt),(36.5pt,163.55pt)),c((26.84pt,163.55pt),(19pt,155.72pt),(19pt,146.05pt)),z,m((21.2pt,146.05pt)),c((21.2pt,137.6pt),(28.05pt,130.75pt),(36.5pt,130.75pt)),c((44.95pt,130.75pt),(51.8pt,137.6pt),(51.8pt,146.05pt)),c((51.8pt,154.5pt),(44.95pt,161.35pt),(36.5pt,161.35pt)),c((28.05pt,161.35pt),(21.2pt,154.5pt),(21.2pt,146.05pt)),z,m((230.2pt,40.45pt)),c((230.2pt,30.79pt),(238.04pt,22.95pt),(247.7pt,22.95pt)),c((257.36pt,22.95pt),(265.2pt,30.79pt),(265.2pt,40.45pt)),c((265.2pt,50.12pt),(257.36pt,57.95pt),(247.7pt,57.95pt)),c((238.04pt,57.95pt),(230.2pt,50.12pt),(230.2pt,40.45pt)),z,m((124.6pt,146.05pt)),c((124.6pt,136.39pt),(132.44pt,128.55pt),(142.1pt,128.55pt)),c((151.76pt,128.55pt),(159.6pt,136.39pt),(159.6pt,146.05pt)),c((159.6pt,155.72pt),(151.76pt,163.55pt),(142.1pt,163.55pt)),c((132.44pt,163.55pt),(124.6pt,155.72pt),(124.6pt,146.05pt)),z,m((230.2pt,146.05pt)),c((230.2pt,136.39pt),(238.04pt,128.55pt),(247.7pt,128.55pt)),c((257.36pt,128.55pt),(265.2pt,136.39pt),(265.2pt,146.05pt)),c((265.2pt,155.72pt),(257.36pt,163.55pt),(247.7pt,163.55pt)),c((238.04pt,163.55pt),(230.2pt,155.72pt),(230.2pt,146.05pt)),z,m((3pt,40.45pt)),l((19pt,40.45pt)),m((54pt,40.45pt)),l((124.6pt,40.45pt)),m((36.5pt,57.95pt)),l((36.5pt,128.55pt)),m((159.6pt,40.45pt)),l((230.2pt,40.45pt)),m((142.1pt,57.95pt)),l((142.1pt,128.55pt)),m((48.87pt,133.68pt)),l((129.73pt,52.83pt)),m((41.03pt,162.96pt)),c((46.72pt,184.21pt),(26.28pt,184.21pt),(31.97pt,162.96pt)),m((231.84pt,33.06pt)),c((168.16pt,3.36pt),(116.04pt,3.36pt),(52.36pt,33.06pt)),m((247.7pt,57.95pt)),l((247.7pt,128.55pt)),m((154.47pt,133.68pt)),l((235.33pt,52.83pt)),m((146.63pt,162.96pt)),c((152.32pt,184.21pt),(131.88pt,184.21pt),(137.57pt,162.96pt)),m((232.05pt,138.23pt)),l((52.15pt,48.28pt)),m((252.23pt,162.96pt)),c((257.92pt,184.21pt),(237.48pt,184.21pt),(243.17pt,162.96pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.45pt)),l((13.3pt,38.65pt)),l((14.81pt,40.45pt)),l((13.3pt,42.25pt)),z,m((124.3pt,40.45pt)),l((118.9pt,38.65pt)),l((120.41pt,40.45pt)),l((118.9pt,42.25pt)),z,m((36.5pt,128.25pt)),l((38.3pt,122.85pt)),l((36.5pt,124.36pt)),l((34.7pt,122.85pt)),z,m((229.9pt,40.45pt)),l((224.5pt,38.65pt)),l((226.01pt,40.45pt)),l((224.5pt,42.25pt)),z,m((142.1pt,128.25pt)),l((143.9pt,122.85pt)),l((142.1pt,124.36pt)),l((140.3pt,122.85pt)),z,m((129.51pt,53.04pt)),l((124.42pt,55.58pt)),l((126.76pt,55.79pt)),l((126.97pt,58.13pt)),z,m((31.91pt,163.25pt)),l((29.13pt,168.21pt)),l((31.18pt,167.07pt)),l((32.66pt,168.89pt)),z,m((52.63pt,32.93pt)),l((58.29pt,32.34pt)),l((56.17pt,31.32pt)),l((56.81pt,29.06pt)),z,m((247.7pt,128.25pt)),l((249.5pt,122.85pt)),l((247.7pt,124.36pt)),l((245.9pt,122.85pt)),z,m((235.11pt,53.04pt)),l((230.02pt,55.58pt)),l((232.36pt,55.79pt)),l((232.57pt,58.13pt)),z,m((137.51pt,163.25pt)),l((134.73pt,168.21pt)),l((136.78pt,167.07pt)),l((138.26pt,168.89pt)),z,m((52.42pt,48.41pt)),l((56.45pt,52.44pt)),l((55.9pt,50.15pt)),l((58.06pt,49.22pt)),z,m((243.11pt,163.25pt)),l((240.33pt,168.21pt)),l((242.38pt,167.07pt)),l((243.86pt,168.89pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -98pt, dy: -56.05pt, $\(0, x\)$)
  place(center + horizon, dx: 7.6pt, dy: -56.05pt, $\(1, x\)$)
  place(center + horizon, dx: -98pt, dy: 49.55pt, $\(0, y\)$)
  place(center + horizon, dx: 113.2pt, dy: -56.05pt, $\(2, x\)$)
  place(center + horizon, dx: 7.6pt, dy: 49.55pt, $\(1, y\)$)
  place(center + horizon, dx: 113.2pt, dy: 49.55pt, $\(2, y\)$)
  place(center + horizon, dx: -45.2pt, dy: -61.34pt, $a$)
  place(center + horizon, dx: -103.24pt, dy: -3.25pt, $b$)
  place(center + horizon, dx: 60.4pt, dy: -61.34pt, $a$)
  place(center + horizon, dx: 12.84pt, dy: -20.19pt, $b$)
  place(center + horizon, dx: -50.09pt, dy: -7.72pt, $a$)
  place(center + horizon, dx: -98pt, dy: 89.07pt, $b$)
  place(center + horizon, dx: 7.6pt, dy: -91.01pt, $a$)
  place(center + horizon, dx: 118.44pt, dy: -3.25pt, $b$)
  place(center + horizon, dx: 65.29pt, dy: 1.22pt, $a$)
  place(center + horizon, dx: 7.6pt, dy: 89.07pt, $b$)
  place(center + horizon, dx: 25.03pt, dy: -1.61pt, $a$)
  place(center + horizon, dx: 113.2pt, dy: 89.07pt, $b$)
})),
)


#exercise[Exercise 5: Arden’s lemma][4 points]

#block(sticky: true, width: 100%)[Use Arden’s lemma to find a regular expression for $L\(C\)$\.]

#row((3.99, 12.16, ), horizon,
[DFA $C$:],
scale(76%, reflow: true, box(width: 176pt, height: 84pt, {
  let (m, l, c, z) = (curve.move, curve.line, curve.cubic, curve.close(mode: "straight"))
  set text(size: 11.0pt, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let ink = black
  let pen = (paint: ink, thickness: 0.6pt, join: "round")
  place(top + left, curve(stroke: pen, m((19pt,40.81pt)),c((19pt,33.9pt),(24.6pt,28.31pt),(31.5pt,28.31pt)),c((38.4pt,28.31pt),(44pt,33.9pt),(44pt,40.81pt)),c((44pt,47.71pt),(38.4pt,53.31pt),(31.5pt,53.31pt)),c((24.6pt,53.31pt),(19pt,47.71pt),(19pt,40.81pt)),z,m((147.8pt,40.81pt)),c((147.8pt,33.9pt),(153.4pt,28.31pt),(160.3pt,28.31pt)),c((167.2pt,28.31pt),(172.8pt,33.9pt),(172.8pt,40.81pt)),c((172.8pt,47.71pt),(167.2pt,53.31pt),(160.3pt,53.31pt)),c((153.4pt,53.31pt),(147.8pt,47.71pt),(147.8pt,40.81pt)),z,m((150pt,40.81pt)),c((150pt,35.12pt),(154.61pt,30.51pt),(160.3pt,30.51pt)),c((165.99pt,30.51pt),(170.6pt,35.12pt),(170.6pt,40.81pt)),c((170.6pt,46.5pt),(165.99pt,51.11pt),(160.3pt,51.11pt)),c((154.61pt,51.11pt),(150pt,46.5pt),(150pt,40.81pt)),z,m((83.4pt,40.81pt)),c((83.4pt,33.9pt),(89pt,28.31pt),(95.9pt,28.31pt)),c((102.8pt,28.31pt),(108.4pt,33.9pt),(108.4pt,40.81pt)),c((108.4pt,47.71pt),(102.8pt,53.31pt),(95.9pt,53.31pt)),c((89pt,53.31pt),(83.4pt,47.71pt),(83.4pt,40.81pt)),z,m((3pt,40.81pt)),l((19pt,40.81pt)),m((27.22pt,29.06pt)),c((19.7pt,8.39pt),(43.3pt,8.39pt),(35.78pt,29.06pt)),m((44pt,40.81pt)),l((83.4pt,40.81pt)),m((150.72pt,48.84pt)),c((117.84pt,76.44pt),(73.96pt,76.44pt),(41.08pt,48.84pt)),m((149.47pt,34.56pt)),c((134.98pt,26.19pt),(121.22pt,26.19pt),(106.73pt,34.56pt)),m((108.4pt,40.81pt)),l((147.8pt,40.81pt)),m((91.62pt,29.06pt)),c((84.1pt,8.39pt),(107.7pt,8.39pt),(100.18pt,29.06pt)),))
  place(top + left, curve(fill: ink, stroke: pen, m((18.7pt,40.81pt)),l((13.3pt,39.01pt)),l((14.81pt,40.81pt)),l((13.3pt,42.61pt)),z,m((35.85pt,28.77pt)),l((39.02pt,24.04pt)),l((36.88pt,25.02pt)),l((35.54pt,23.09pt)),z,m((83.1pt,40.81pt)),l((77.7pt,39.01pt)),l((79.21pt,40.81pt)),l((77.7pt,42.61pt)),z,m((41.31pt,49.03pt)),l((44.44pt,53.78pt)),l((44.37pt,51.43pt)),l((46.67pt,50.96pt)),z,m((106.99pt,34.42pt)),l((112.61pt,33.5pt)),l((110.43pt,32.61pt)),l((110.93pt,30.31pt)),z,m((147.5pt,40.81pt)),l((142.1pt,39.01pt)),l((143.61pt,40.81pt)),l((142.1pt,42.61pt)),z,m((100.25pt,28.77pt)),l((103.42pt,24.04pt)),l((101.28pt,25.02pt)),l((99.94pt,23.09pt)),z,))
  set text(fill: ink)
  place(center + horizon, dx: -56.5pt, dy: -1.19pt, $1$)
  place(center + horizon, dx: 72.3pt, dy: -1.19pt, $3$)
  place(center + horizon, dx: 7.9pt, dy: -1.19pt, $2$)
  place(center + horizon, dx: -56.5pt, dy: -35.12pt, $b$)
  place(center + horizon, dx: -24.3pt, dy: -6.49pt, $a$)
  place(center + horizon, dx: 7.9pt, dy: 34.22pt, $b$)
  place(center + horizon, dx: 40.1pt, dy: -19.01pt, $a$)
  place(center + horizon, dx: 36.95pt, dy: 5.49pt, $b$)
  place(center + horizon, dx: 7.9pt, dy: -33.74pt, $a$)
})),
)

#solution[Solution]

#block(sticky: true, width: 100%)[Let $α_q$ describe the words that lead from $q$ to a final state. We solve the equations by substitution and Arden’s rule, and simplify as we go.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: true, equations(2.12, 1.12, 1.36, 16.89, 8.05,
  [\(1)], [$α_1$], [$≡$], [$a α_2 + b α_1$], reason[state $1$],
  [\(2)], [$α_3$], [$≡$], [$a α_2 + b α_1 + ε$], reason[state $3$],
  [\(3)], [$α_2$], [$≡$], [$a α_2 + b α_3$], reason[state $2$],
  [\(4)], [$α_2$], [$≡$], [$\(ε + b\)a α_2 + b b α_1 + b$], reason[\(2) in (3)],
  [\(5)], [$α_2$], [$≡$], [$\(\(ε + b\)a\)^∗b b α_1 + \(\(ε + b\)a\)^∗b$], reason[Arden (4)],
  [\(6)], [$α_1$], [$≡$], [$\(a\(\(ε + b\)a\)^∗b + ε\)b α_1 + a\(\(ε + b\)a\)^∗b$], reason[\(5) in (1)],
  [\(7)], [$α_1$], [$≡$], [$\(\(a\(\(ε + b\)a\)^∗b + ε\)b\)^∗a\(\(ε + b\)a\)^∗b$], reason[Arden (6)],
))

#block(sticky: true, width: 100%)[The start state is $1$, so by (7), #box[$L\(C\)$] is described by $\(\(a\(\(ε + b\)a\)^∗b + ε\)b\)^∗a\(\(ε + b\)a\)^∗b$\. This solves the task. A computer search finds a shorter regex for the same language; it is not derived here.]

#block(inset: (left: 3em), spacing: 0.3em, breakable: false, equations(2.12, 1.12, 1.36, 16.89, 8.05,
  [], [$α_1$], [$≡$], [$\(a + b\)^∗a b$], reason[found by search],
))

