figure-no-result = Estos valores no dan ningún resultado: { $reason }.
figure-loading = Se están cargando las tablas de esta figura.

none-past-line = fuera de la recta
none-impossible = sin solución
none-undetermined = sin solución única
none-failed = sin resultado
none-too-large = demasiado grande
none-loading = cargando

failure-too-large = un número es demasiado grande para calcularlo
failure-loading = una tabla no ha llegado
failure-damaged = una tabla llegó dañada; prueba a recargar la página
failure-range = { $rule }, y no { $value }
failure-impossible = es imposible, porque { $why }
failure-undetermined = no hay una solución única, porque { $why }
failure-ages-differ = las edades no coinciden: { $why }
failure-past-line = la recta no da ningún hijo a esta edad al matrimonio
failure-gap = la serie tiene un hueco entre las edades { $before } y { $after }
failure-overlap = las edades { $before } y { $after } se solapan o están desordenadas
failure-no-fit = el ajuste no convergió

core-reason =
    { $key ->
        [PED-times-PER-must-be-below-1] el producto de PED y PER debe ser menor que 1
        [a-delay-must-be-slower-than-time] un retraso debe avanzar más despacio que el tiempo
        [a-density-must-sum-to-at-most-1] una densidad debe sumar 1 como máximo
        [a-fit-needs-more-ages-than-it-has-parameters] un ajuste necesita más edades que parámetros
        [a-fit-needs-two-age-groups-one-of-them-past-25] un ajuste necesita dos grupos de edad, uno de ellos por encima de los 25 años
        [a-growth-rate-must-be-from-1-to-1] una tasa de crecimiento debe estar entre −1 y 1
        [a-length-of-time-must-be-above-zero] una duración debe ser mayor que cero
        [a-life-table-must-run-from-age-0-to-at-least-50] una tabla de mortalidad debe ir de los 0 años a los 50 como mínimo
        [a-loss-must-be-zero-or-more] una pérdida debe ser cero o más
        [a-mother-s-age-must-be-above-zero] la edad de una madre debe ser mayor que cero
        [a-proportion-must-be-from-0-to-1] una proporción debe estar entre 0 y 1
        [a-rate-must-be-above-zero-to-be-fitted-on-a-log-scale] para ajustarla en escala logarítmica, una tasa debe ser mayor que cero
        [a-rate-must-be-zero-or-more] una tasa debe ser cero o más
        [a-schedule-needs-a-value-of-zero-or-more-at-every-step-with-no-gap] una serie necesita en cada paso, sin huecos, un valor de cero o más
        [a-shift-must-be-at-most-one-year] un desplazamiento debe ser de un año como máximo
        [a-state-s-index-must-be-below-1-000] el índice de una situación debe ser menor que 1000
        [a-weight-must-be-zero-or-more] una ponderación debe ser cero o más
        [a-year-must-have-1-to-64-cells] un año debe tener de 1 a 64 celdas
        [all-births-are-in-the-group-whose-rate-is-not-given] todos los nacimientos son del grupo cuya tasa no se da
        [alpha-must-be-above-zero] alfa debe ser mayor que cero
        [an-age-group-has-no-women] un grupo de edad no tiene mujeres
        [an-age-group-must-end-after-it-starts] un grupo de edad debe terminar después de empezar
        [an-age-must-be-zero-or-more] una edad debe ser cero o más
        [any-W-fits-when-one-group-has-no-births] cualquier W sirve cuando un grupo no tiene nacimientos
        [any-W-fits-when-rw-equals-ru] cualquier W sirve cuando rw es igual a ru
        [beta-must-be-zero-or-less] beta debe ser cero o menos
        [births-must-be-zero-or-more] los nacimientos deben ser cero o más
        [both-married-and-unmarried-women-are-needed] hacen falta tanto mujeres casadas como no casadas
        [both-married-and-unmarried-women-of-15-49-are-needed] hacen falta tanto mujeres casadas como no casadas de 15-49 años
        [daughters-must-be-zero-or-more] las hijas deben ser cero o más
        [each-age-must-be-above-the-one-before] cada edad debe ser mayor que la anterior
        [even-marriage-at-18-gives-too-few-children] incluso casarse a los 18 años da demasiado pocos hijos
        [even-marriage-at-45-gives-too-many-children] incluso casarse a los 45 años da demasiados hijos
        [every-age-group-needs-the-same-states] todos los grupos de edad necesitan las mismas situaciones conyugales
        [every-woman-is-married] todas las mujeres están casadas
        [marital-fertility-must-be-zero-or-more] la fecundidad matrimonial debe ser cero o más
        [marriages-alone-give-more-children-than-that] los matrimonios por sí solos dan más hijos que esos
        [no-mix-of-the-patterns-has-this-mean-age] ninguna mezcla de los patrones tiene esta edad media
        [no-proportion-married-from-0-to-1-gives-these-rates] ninguna proporción de casadas entre 0 y 1 da estas tasas
        [no-three-values-are-given] no se dan tres valores
        [no-woman-is-married] ninguna mujer está casada
        [nobody-has-married-by-50] nadie se ha casado antes de los 50 años
        [one-group-alone-would-have-more-births-than-all-women-have] un solo grupo tendría más nacimientos que todas las mujeres juntas
        [survivors-at-age-0-must-be-above-zero] el número de supervivientes a los 0 años debe ser mayor que cero
        [survivors-must-fall-towards-zero] el número de supervivientes debe disminuir hacia cero
        [the-TFR-must-be-above-zero] la TGF debe ser mayor que cero
        [the-control-must-be-from-20-to-20] el control debe estar entre −20 y 20
        [the-first-birth-rate-must-be-above-zero] la tasa de fecundidad inicial debe ser mayor que cero
        [the-level-must-be-from-0-to-100] el nivel debe estar entre 0 y 100
        [the-life-table-must-run-to-old-age] la tabla de mortalidad debe llegar hasta la vejez
        [the-mean-age-at-marriage-must-be-above-the-onset] la edad media al matrimonio debe ser mayor que la edad de inicio
        [the-mean-age-must-be-above-zero] la edad media debe ser mayor que cero
        [the-new-state-has-no-rate-at-some-age] la nueva situación carece de tasa a alguna edad
        [the-onset-must-be-a-number] la edad de inicio debe ser un número
        [the-proportion-ever-marrying-must-be-above-0-and-at-most-1] la proporción que llega a casarse debe ser mayor que 0 y como máximo 1
        [the-proportion-marrying-at-an-age-must-be-zero-or-more] la proporción que se casa a una edad debe ser cero o más
        [the-shape-must-be-from-0-01-to-100] la forma debe estar entre 0,01 y 100
        [the-share-of-births-does-not-fit-a-group-that-has-none] la proporción de nacimientos no encaja con un grupo que no tiene ninguno
        [the-share-of-births-outside-marriage-must-be-below-1] la proporción de nacimientos fuera del matrimonio debe ser menor que 1
        [the-share-of-first-marriages-must-be-above-zero] la proporción de primeros matrimonios debe ser mayor que cero
        [the-standard-does-not-cover-every-age-group] el estándar no abarca todos los grupos de edad
        [the-table-has-a-gap-it-needs-every-five-year-duration-that-fits-each-age-from-15-19-to-45-49] la tabla tiene un hueco; necesita todas las duraciones quinquenales posibles a cada edad, de 15-19 a 45-49
        [the-two-dates-need-the-same-age-groups] las dos fechas necesitan los mismos grupos de edad
        [there-are-births-in-a-group-with-no-women] hay nacimientos en un grupo sin mujeres
        [there-are-births-in-a-state-with-no-women] hay nacimientos en una situación conyugal sin mujeres
        [there-are-no-births] no hay nacimientos
        [there-are-no-births-to-share-out] no hay nacimientos que repartir
        [there-is-nothing-to-compare] no hay nada que comparar
        [there-must-be-more-children-than-are-lost] debe haber más hijos de los que se pierden
        [three-of-W-rw-ru-ASFR-and-bw-are-needed] hacen falta tres valores de entre W, rw, ru, ASFR y bw
        [woman-years-must-be-above-zero] los años-mujer deben ser más de cero
        [women-must-be-zero-or-more] las mujeres deben ser cero o más
       *[other] { $phrase }
    }
