question-your-answer = Tu respuesta
question-check = Comprobar
question-hand-in = Guardar mi respuesta
question-reveal = Revelar
question-again = Intentar de nuevo
question-revise = Modificar
question-ask-one = Hacer una pregunta
question-next = Siguiente pregunta
question-leave = Volver a la figura
question-covered = La figura aparecerá cuando respondas.
question-now-at = { $label }: ahora, { $value }.
question-characters = { $count } de { $most } caracteres

question-type-a-number = Escribe un número. Basta con una aproximación.
question-far-too-large = Eso es mucho más de lo que podría ser la respuesta. Revisa la unidad.
question-two-readings = Ese número puede leerse de dos maneras. Escríbelo sin separador de miles, y con coma si lleva decimales.
question-pick-one = Elige primero una de las opciones.
question-write-first = Escribe algo primero.
question-no-value = Aquí la figura no tiene ese número. Devuelve los deslizadores a donde estaban.
question-draw-first = Dibuja primero en el gráfico.

question-how-to-draw = El primer punto está dado. Arrastra sobre el gráfico para dibujar el resto. Con el teclado, ve al punto grande: arriba y abajo lo mueven, e izquierda y derecha eligen otro.
question-draw-title = Dibuja la línea
question-your-line = Tu línea
question-sketch-at = En { $at }, tu línea está en { $height }.

question-right = Correcto.
question-wrong = No exactamente.
question-saved = Tu respuesta.
question-you-said = Respondiste { $guess }.
question-you-reached = Llegaste a { $guess }.
question-you-chose = Elegiste:
question-right-option = La respuesta:
question-you-drew = Tu línea se aparta { $gap } en promedio. Donde más se aleja es en { $at }: dibujaste { $guess }, y la figura da { $answer }.
question-answer-is = La figura da { $answer } ({ $basis }). Se admite un margen de { $within }.
question-setting-is = La respuesta es { $answer }. Se admite un margen de { $within }.
question-one-way = Una forma de conseguirlo: { $solution }
question-line-within = Se admite un margen medio de { $within }.
