## Mistakes in a lesson. Words such as “ask”, “then” and “right” are part of its syntax, and stay in English.

lesson-fault = Line { $line }: { $why }
lesson-too-large = This lesson is larger than { $most } MB, which is the most that Nuptia opens.
lesson-too-many-steps = This lesson has more than { $most } steps. Split it in two.
lesson-no-title = The lesson has no title. In a file, that is a first line that starts with “# ”.
lesson-unclosed-block = This block is never closed. End it with a line of three backticks.
lesson-second-block = There is already a “{ $name }” block here, so this one is shown as text.

lesson-no-figure = There is no figure “{ $name }”. The figures are: { $names }.
lesson-no-parameter = This figure has no parameter “{ $name }” to keep.
lesson-no-part = This figure has no “{ $name }” to show. It has: { $names }.
lesson-part-sentence = The sentence under the charts
lesson-no-number = The figure has no number for “{ $name }” here. Its values are: { $names }.
lesson-slot-needs-figure = “{ $name }” is in braces, but this step has no figure to compute it.
lesson-too-many-states = A step can take numbers from { $most } other states at most.

lesson-needs-figure = This kind of question needs a figure in its step.
lesson-no-kind = A question needs a “kind”, which is one of: { $kinds }.
lesson-unread-line = “{ $text }” is no part of a question, or is given twice. Indent a line that goes on from the one before.
lesson-needs-ask = The question has no words (“ask”).
lesson-needs-value = The question does not say which number it is about (“value”).
lesson-needs-then = The question does not say how the sliders stand at the answer (“then”).
lesson-bad-within = How near counts as right (“within”) must be a number, and not below zero.
lesson-bad-count = “{ $name }” must be a whole number, from 1.
lesson-bad-options = A choice needs from 2 to { $most } options, all with words, and exactly one of them “right”.
lesson-no-slider-moves = No slider is different at the answer (“then”), so there is nothing to set.
lesson-already-there = The figure starts at the answer, so there is nothing to set.
lesson-no-chart = There is no such chart to draw on. This view has { $count }.
lesson-no-line = There is no such line to draw. This chart has { $count }.
