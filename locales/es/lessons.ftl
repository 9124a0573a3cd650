lessons = Lecciones
lessons-tour = Diez minutos, desde cero
lessons-class = Una clase de 50 minutos
lessons-homework = Tarea: tu propio país
lessons-write = Escribe la tuya
lessons-add = Añadir a lección

lessons-no-step = Esta lección no tiene el paso «{ $value }».
lessons-no-view = Las lecciones no tienen la vista «{ $value }».

lessons-steps = Pasos
lessons-step-of = Paso { $number } de { $count }
lessons-step = { $number }. { $title }
lessons-step-answered = { $number }. { $title } (respondido)
lessons-see-answers = Ver tus respuestas
lessons-keys = AvPág o → revelar y luego avanzar · RePág o ← retroceder · A revelar u ocultar · F fórmula · 1-9 elegir deslizador · R reiniciar · Esc salir

lessons-for-teacher = Para docentes
lessons-slides = Diapositivas
lessons-worksheet = Hoja de trabajo
lessons-key = Soluciones y notas
lessons-share = Compartir
lessons-edit-copy = Editar una copia
lessons-print = Imprimir
lessons-back-to-lesson = Volver a la lección
lessons-notes = Notas para docentes
lessons-your-name = Tu nombre
lessons-your-setting = Los valores que esperas

lessons-your-answers = Tus respuestas
lessons-score = Aciertos: { $right } de { $marked }.
lessons-not-answered = Sin responder.
lessons-go-to-it = Ir a la pregunta
lessons-kept-in-browser = Tus respuestas se quedan en este navegador, y nadie más las ve. Para entregarlas, guárdalas o imprímelas.
lessons-kept-in-course = Tus respuestas y tu puntuación se envían a tu curso.
lessons-kept-nowhere = Aquí no se pueden conservar tus respuestas, y se perderán cuando salgas de esta página. Guárdalas o imprímelas ahora.
lessons-save-answers = Guardar mis respuestas
lessons-start-again = Empezar de nuevo
lessons-keep-answers = Conservar mis respuestas
lessons-erase-answers = Borrar mis respuestas y empezar de nuevo
lessons-for-practice = Las soluciones se calculan y las respuestas se corrigen en el navegador, donde cualquiera puede consultarlas. Eso sirve para practicar, no para exámenes. Las respuestas redactadas no se corrigen.
