## The lesson editor

editor-title = Lesson editor
editor-drafts = Your drafts
editor-new = A new lesson
editor-untitled = Untitled
editor-open = Open a file
editor-save = Save to a file
editor-discard = Delete draft
    .question = Delete this draft from this browser? That cannot be undone.
editor-undo = Undo
editor-run = Open as a student
editor-back = Back to editing

editor-opened = Opened { $name } as a new draft.
editor-not-text = { $name } is not a text file. A lesson is Markdown, as “Save to a file” writes it.
editor-unreadable = { $name } could not be read.
editor-not-kept = This browser will not keep your draft once you leave the page. Save it to a file.
editor-full = A lesson can have { $most } steps at most.
editor-too-large = That would make the lesson larger than { $most } MB, so it was not done.

## The list of steps

editor-opening = Title and introduction
editor-has-fault = Needs attention
editor-add-step = Add a step
editor-move-up = Move up
editor-move-down = Move down
editor-remove-step = Remove
editor-removed = The step is removed. Undo brings it back.
editor-how-to-add = You can also close this, set up any figure, with your own data too, and press “Add to lesson”. Your draft is kept as you type.

## A step

editor-lesson-title = Title of the lesson
editor-step-title = Title of the step
editor-text = Text
    .help = A blank line starts a paragraph. **Two stars** make bold, and a line that starts with a hyphen is an item of a list.
editor-insert-number = Insert a live number
editor-choose = Choose…
editor-notes-help = Notes are shown only in the answer key.

editor-figure = Figure
editor-no-figure = No figure
editor-set-start = Set how the figure starts
editor-controls = Controls that students get
editor-parts = Parts that students see
editor-keep = Settings that follow the student from step to step

editor-preview = Preview: what a student sees
editor-moving-start = Move the figure to where the step starts. Each change is kept.
editor-moving-answer = Move the figure to the answer. Each change is kept.
editor-done = Done

## A question

editor-question = Question
editor-no-question = No question
editor-kind-number = Type a number
    .help = The student predicts one of the figure's numbers. You never type the answer: the figure computes it.
editor-kind-choice = Pick an option
    .help = Mark the right option with the round button beside it.
editor-kind-sliders = Set the sliders
    .help = The student moves the sliders until a number reaches its target. Say the target in your question.
editor-kind-draw = Draw the line
    .help = The student sketches a line before it is shown.
editor-kind-write = Write a few sentences
    .help = This is not marked. Afterwards the student sees your explanation.
editor-ask = What you ask
editor-value = The number that it is about
editor-line = The line to draw
editor-line-of = { $chart }: { $line }
editor-line-number = line { $number }
editor-no-lines = This view of the figure has no line to draw. Choose another view or figure.
editor-option = Option { $number }
editor-option-is-right = Option { $number } is right
editor-remove-option = Remove option { $number }
editor-add-option = Add an option
editor-set-answer = Set the figure at the answer
editor-answer-needed = Set the figure at the answer, to give the target.
editor-answer-is-start = The answer is in the figure as it starts. To ask “what if…?”, move the figure to the answer.
editor-answer-is-set = Once the student has answered, the figure moves to the state that you set.
editor-answer-is = The answer is { $answer }.
editor-within = How near counts as right
    .help = In the number's own unit, or in points for a percentage. Leave it empty for a usual margin.
editor-why = Explanation, shown afterwards

## Sharing

editor-share-title = Share this lesson
editor-share-link = Copy link
    .help = Opens the lesson. A link to your own lesson holds all of it, so copy a new one after any change.
editor-share-frame = Copy frame
    .help = To paste in the HTML editor of a page in Canvas, Moodle or your own site.
editor-share-file = Save as one file
    .help = For students to download and open. It needs no network.
editor-share-scorm = Save SCORM package
    .help = To upload to Moodle or Canvas as SCORM 1.2. It reports completion, the score and the answers, and resumes where the student stopped.
editor-share-markdown = Save Markdown
    .help = The lesson's own text and data, to keep or to give to another teacher.
editor-share-faults =
    { $count ->
        [one] This lesson has a mistake, which students would see.
       *[other] This lesson has { $count } mistakes, which students would see.
    }
editor-share-no-link = This lesson is too large for a link or a frame. Share it as one file or as a SCORM package.
editor-share-long = The link is long, and some mail programs cut such links. Try it before you send it, or share a file.
editor-share-local = This site's address is local to your computer or network, so a link or a frame will not work for students. A file or a package will.
