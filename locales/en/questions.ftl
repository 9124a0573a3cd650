## Questions that take an answer, in exercises and in lessons.

question-your-answer = Your answer
question-check = Check
question-hand-in = Save my answer
question-reveal = Reveal
question-again = Try again
question-revise = Revise
question-ask-one = Ask a question
question-next = Next question
question-leave = Back to the figure
question-covered = The figure appears when you have answered.
question-now-at = { $label }: now { $value }.
question-characters = { $count } of { $most } characters

question-type-a-number = Type a number. A rough guess is fine.
question-far-too-large = That is far larger than the answer could be. Check the unit.
question-two-readings = That number could be read in two ways. Leave out any separator between thousands.
question-pick-one = Pick one of the options first.
question-write-first = Write something first.
question-no-value = The figure has no such number here. Move the sliders back.
question-draw-first = Draw on the chart first.

## Drawing a line

question-how-to-draw = The first point is given. Drag across the chart to draw the rest. With a keyboard, go to the large point: up and down move it, and left and right pick another.
question-draw-title = Draw the line
question-your-line = Your line
# `at` is a place on the horizontal axis, such as an age or a year.
question-sketch-at = At { $at }, your line is at { $height }.

## Feedback

question-right = Right.
question-wrong = Not quite.
question-saved = Your answer.
question-you-said = You said { $guess }.
question-you-reached = You reached { $guess }.
question-you-chose = You chose:
question-right-option = The answer:
question-you-drew = Your line is { $gap } away on average. It is furthest at { $at }, where you drew { $guess } and the figure has { $answer }.
# `basis` says what kind of number it is, and whom it is about.
question-answer-is = The figure gives { $answer } ({ $basis }). Within { $within } counts as right.
question-setting-is = The answer is { $answer }. Within { $within } counts as right.
question-one-way = One way to get there: { $solution }
question-line-within = Within { $within } on average counts as right.
