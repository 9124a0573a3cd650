nuptiality = La curva del primer matrimonio
    .intro = En sociedades muy distintas, los primeros matrimonios siguen casi la misma curva, solo que desplazada y estirada. Intenta superponerla al censo.
    .held = Los puntos se mantienen fijos: solo se mueve la curva.

nuptiality-preset-standard = Ajustar a Japón 2010
nuptiality-preset-free = Con forma libre
nuptiality-preset-early = Temprano y universal
nuptiality-preset-compare = Japón junto a Turquía en 1945

nuptiality-exercise-fit = A una edad típica, la curva se aparta { $rmse_before } del censo de Japón. Mueve los deslizadores hasta que se aparte alrededor de { $rmse }.
    .why = La mejor curva tiene una media de { $age }, se estabiliza en el { $pem } y se aparta { $rmse }. Describe un censo, no la vida de ninguna generación.
nuptiality-exercise-smam = Supón que la edad media subiera de { $age_before } a { $age }. ¿A cuánto pasaría la SMAM?
    .why = Se queda atrás: pasa de { $smam_before } a { $smam }. Solo cuenta los matrimonios anteriores a los cincuenta años, y una curva tardía tiene muchos después.

nuptiality-caveat-method = Las proporciones se ajustan por mínimos cuadrados, con cada grupo de edad en su punto medio; los recuentos de primeras uniones, por máxima verosimilitud.

nuptiality-tab-schedule = Matrimonios por edad
nuptiality-tab-residuals = Calidad del ajuste
nuptiality-population = Población
    .help = La población cuyas proporciones de alguna vez casadas se dibujan.
nuptiality-year = Año
    .help = Cuál de sus tablas. Si la tabla sigue a una generación, es su año de nacimiento.
nuptiality-fit = Partir de
    .help = Lleva los deslizadores a un ajuste.
nuptiality-fit-none = Nada: ajústala tú
nuptiality-fit-standard = La mejor curva estándar
nuptiality-fit-free = La mejor forma libre
nuptiality-onset = Edad de inicio de los matrimonios
    .help = Cuanto más por debajo de la media, más dispersas están las bodas.
nuptiality-shape = Forma
    .help = 0,604 es la estándar. Un valor menor alarga la cola de matrimonios tardíos.

nuptiality-smam = Edad media de Hajnal (SMAM)
nuptiality-sd = Dispersión de edades (DE)
nuptiality-rmse = Desajuste típico
nuptiality-about = la curva
nuptiality-dots-and-curve = Puntos observados; curva modelada

nuptiality-chart-married = Ya casadas a cada edad
nuptiality-axis-married = Mujeres alguna vez casadas
nuptiality-tip = { $name }, { $age } años: { $share }
nuptiality-best-fit = Mejor ajuste
nuptiality-fit-to = Mejor ajuste: { $name }
nuptiality-chart-weddings = Bodas a cada edad
nuptiality-axis-weddings = Primeros matrimonios por mil mujeres al año
nuptiality-mean = Media
nuptiality-chart-residuals = Lo que la curva no recoge
nuptiality-axis-residuals = Observado menos modelo

nuptiality-sentence = Según esta curva, se casaría el { $pem } de las mujeres, a una edad media de { $age } años. A una edad típica, se aparta { $miss } de los datos ({ $place }).
nuptiality-other = { $name }: el mejor ajuste tiene una edad media de { $age } años y se estabiliza en el { $pem }.
nuptiality-other-unfitted = { $name }: no se pudo ajustar ninguna curva, así que solo se dibujan sus puntos.
nuptiality-no-curve = No hay curva: los matrimonios tendrían que empezar antes de su edad media.
nuptiality-cross-section = Un censo muestra mujeres distintas a cada edad, y las mayores se casaron con costumbres de otra época. No es un pronóstico para las jóvenes.
nuptiality-fit-failed = El ajuste falló, y la tabla dice por qué.
nuptiality-formula-curve = Alguna vez casadas a la edad a. Q es la función gamma incompleta superior; u y b se deducen de la media y la dispersión
nuptiality-formula-smam = La edad media de Hajnal, a partir de las proporciones de solteras (S)

nuptiality-table-fits = Mejores ajustes
nuptiality-column-form = Tipo de curva
nuptiality-column-sd = Desviación estándar (DE)
nuptiality-column-onset = Inicio
nuptiality-column-age = Edad exacta
nuptiality-column-observed = Alguna vez casadas, observado
nuptiality-column-residual = Residuo
