## A lesson on the page. The lessons themselves are in lessons/en.

lessons = Lessons
lessons-tour = Ten minutes, from the beginning
lessons-class = A 50-minute class
lessons-homework = Homework: your own country
lessons-write = Write your own
lessons-add = Add to lesson

lessons-no-step = This lesson has no step “{ $value }”.
lessons-no-view = A lesson has no view “{ $value }”.

lessons-steps = Steps
lessons-step-of = Step { $number } of { $count }
lessons-step = { $number }. { $title }
lessons-step-answered = { $number }. { $title } (answered)
lessons-see-answers = See your answers
lessons-keys = Page Down or → reveals, then goes on · Page Up or ← goes back · A reveals or hides · F formula · 1-9 pick a slider · R reset · Esc leave

## For the teacher

lessons-for-teacher = For the teacher
lessons-slides = Slides
lessons-worksheet = Worksheet
lessons-key = Answer key and notes
lessons-share = Share
lessons-edit-copy = Edit a copy
lessons-print = Print
lessons-back-to-lesson = Back to the lesson
lessons-notes = Teacher's notes
lessons-your-name = Your name
lessons-your-setting = The setting that you expect

## The student's answers

lessons-your-answers = Your answers
lessons-score = { $right } of { $marked } right.
lessons-not-answered = Not answered.
lessons-go-to-it = Go to it
lessons-kept-in-browser = Your answers stay in this browser, and nobody else sees them. To hand them in, save or print them.
lessons-kept-in-course = Your answers and score go to your course.
lessons-kept-nowhere = Your answers cannot be kept here, and will go when you leave this page. Save or print them now.
lessons-save-answers = Save my answers
lessons-start-again = Start again
lessons-keep-answers = Keep my answers
lessons-erase-answers = Erase my answers and start again
lessons-for-practice = Answers are computed and marked in the browser, where anyone can look them up. That suits practice, not exams. Written answers are not marked.
