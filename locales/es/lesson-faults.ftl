lesson-fault = Línea { $line }: { $why }
lesson-too-large = Esta lección ocupa más de { $most } MB, que es lo máximo que abre Nuptia.
lesson-too-many-steps = Esta lección tiene más de { $most } pasos. Divídela en dos.
lesson-no-title = La lección no tiene título. En un archivo, es una primera línea que empieza por «# ».
lesson-unclosed-block = Este bloque no se cierra. Termínalo con una línea de tres acentos graves.
lesson-second-block = Aquí ya hay un bloque «{ $name }», así que este se muestra como texto.

lesson-no-figure = No existe la figura «{ $name }». Las figuras son: { $names }.
lesson-no-parameter = Esta figura no tiene ningún parámetro «{ $name }» que conservar.
lesson-no-part = Esta figura no tiene ningún «{ $name }» que mostrar. Tiene: { $names }.
lesson-part-sentence = La frase bajo los gráficos
lesson-no-number = Aquí la figura no tiene ningún número para «{ $name }». Sus valores son: { $names }.
lesson-slot-needs-figure = «{ $name }» está entre llaves, pero este paso no tiene una figura que lo calcule.
lesson-too-many-states = Un paso puede tomar números de otros { $most } estados como máximo.

lesson-needs-figure = Este tipo de pregunta necesita una figura en su paso.
lesson-no-kind = Una pregunta necesita un tipo («kind»), que es uno de estos: { $kinds }.
lesson-unread-line = «{ $text }» no forma parte de una pregunta, o aparece dos veces. Si una línea continúa la anterior, ponle sangría.
lesson-needs-ask = La pregunta no tiene enunciado («ask»).
lesson-needs-value = La pregunta no dice de qué número trata («value»).
lesson-needs-then = La pregunta no dice cómo quedan los deslizadores en la respuesta («then»).
lesson-bad-within = El margen que se da por correcto («within») debe ser un número no negativo.
lesson-bad-count = «{ $name }» debe ser un número entero, a partir de 1.
lesson-bad-options = Una pregunta de elección necesita de 2 a { $most } opciones, todas con texto, y exactamente una correcta («right»).
lesson-no-slider-moves = Ningún deslizador cambia en la respuesta («then»), así que no hay nada que ajustar.
lesson-already-there = La figura empieza ya en la respuesta, así que no hay nada que ajustar.
lesson-no-chart = No existe ese gráfico para dibujar en él. Esta vista tiene { $count }.
lesson-no-line = No existe esa línea para dibujarla. Este gráfico tiene { $count }.
