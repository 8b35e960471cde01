# Model-translated from en.ftl, and not checked by speakers.

unit-fish = pescados
unit-baskets = canastas
unit-bunches = sartas
unit-buckets = baldes
unit-pounds = libras
unit-day = día
unit-days = días
unit-night = noche
unit-nights = noches
unit-trip = salida
unit-trips = salidas
unit-hour = hora
unit-hours = horas
unit-week = semana
unit-weeks = semanas
unit-month = mes
unit-months = meses
unit-lunar_month = mes lunar
unit-lunar_months = meses lunares
unit-year = año
unit-years = años
unit-people = personas
efforts-each = { $efforts } por { $each }
some-efforts = { $amount } { $unit }
your-main-gear = su arte de pesca principal
some-months = { $count ->
    [one] { $amount } mes
   *[other] { $amount } meses
    }
some-years = { $count ->
    [one] { $amount } año
   *[other] { $amount } años
    }

q-consent = Queremos preguntarle sobre su pesca, para ayudar a la comunidad a decidir cuánto pescar. Toma menos de una hora. Su nombre no saldrá en ningún informe. Puede saltarse cualquier pregunta, parar cuando quiera o pedirnos que borremos sus respuestas. ¿Acepta participar?
label-consent = Acepta participar
help-consent = Lea todo en voz alta. Siga solo si el pescador acepta claramente.
choice-consent-yes = Sí, acepto
choice-consent-no = No
declined = Dé las gracias al pescador. No se pregunta nada más y no se usará ninguna respuesta.

q-name = ¿Quién, dónde y cuándo?
label-name = Nombre del pescador
help-name = El nombre ayuda a no entrevistar dos veces al mismo pescador. Los informes solo muestran un código. Puede dejarlo vacío.
label-site = Lugar
label-date = Fecha
label-round = Ronda
label-interviewer = Entrevistador

q-parts = ¿Qué partes va a preguntar hoy?
label-parts = Partes preguntadas
help-parts = Si hay poco tiempo, haga una mitad ahora. Puede volver a esta pantalla después y agregar la otra.
choice-parts-both = Toda la entrevista
choice-parts-stock = Solo las capturas y el recurso
choice-parts-preferences = Solo las preferencias y las tarjetas

q-years_fishing = ¿Cuántos años lleva pescando?
label-years_fishing = Años pescando
help-years_fishing = Si el pescador duda, pregunte qué pasaba cuando empezó: unas elecciones, una gran tormenta, una boda.

q-main_gear = ¿Qué arte de pesca usa más y conoce mejor?
label-main_gear = Arte principal
help-main_gear = Solo las artes que se usan en esta pesquería. Las siguientes preguntas son sobre la que elija.

q-sets = Con { $gear }, ¿cuántos lances o levantadas hace normalmente por { $effort }?
label-sets = Lances o levantadas por { $effort }
help-sets = Por ejemplo, el número de trampas levantadas o de redes caladas. Omita esto si el arte no se cala ni se levanta.

q-usual_effort = Normalmente, ¿qué cantidad de { $efforts } pesca por { $period } con { $gear }?
label-usual_effort = Número habitual de { $efforts } por { $period }
help-usual_effort = Cuente solo esta pesquería. Más adelante, las tarjetas parten de esta respuesta.

q-effort_last_year = En los últimos doce meses, ¿qué cantidad de { $efforts } pescó en realidad con { $gear }?
label-effort_last_year = Total de { $efforts } en el último año
help-effort_last_year = Repasen juntos las temporadas y resten el tiempo perdido por mal clima, enfermedad u otro trabajo.

q-cpue_now = Con { $gear }, ¿qué cantidad de { $catch } saca normalmente por { $effort }?
label-cpue_now = Captura habitual por { $effort }
help-cpue_now = Cuente todo lo que saca, también lo que se come o se regala. Pregunte por una pesca buena y una mala, y luego acuerden lo habitual.

q-category_catch = De eso que saca normalmente con { $gear }, ¿qué cantidad de { $catch } es de cada tipo?
label-category_catch = Captura de { $first }
help-category_catch = Los tipos deben sumar más o menos la captura habitual.

q-trend = En los últimos años, ¿lo que saca por { $effort } ha bajado, sigue igual o ha subido?
label-trend = Cambio en la captura
help-trend = No cuente los cambios debidos a artes nuevas, un bote nuevo o zonas nuevas.
choice-trend-declining = Ha bajado
choice-trend-same = Sigue más o menos igual
choice-trend-increasing = Ha subido

q-cpue_last_year = El año pasado por estas fechas, ¿qué cantidad de { $catch } sacaba normalmente por { $effort }?
label-cpue_last_year = Captura por { $effort } el año pasado
help-cpue_last_year = Hace solo un año, en la misma temporada y con el mismo equipo. No en los viejos tiempos.

q-unfished_low = Piense en una zona de pesca como la suya, donde nadie ha pescado nunca. ¿Qué cantidad de { $catch } sacaría ahí por { $effort }?
label-unfished_low = Donde nunca se pescó, como mínimo
label-unfished_high = Donde nunca se pescó, como máximo
help-unfished_low = Es una zona tan buena como la de hoy, no una que se deja por ser mala. Los dos números deben ser mayores que la captura actual.

q-recovery_years = Si mañana todos dejaran de pescar, ¿cuánto tiempo pasaría hasta que hubiera tantos peces como cuando nadie había pescado todavía?
label-recovery_years = Tiempo de recuperación
help-recovery_years = Piense en toda la zona de pesca, no en un punto al que llegan peces de los alrededores. Revise la unidad: meses o años.

q-amount_of_fishing = Para los peces que hay, ¿se pesca demasiado, se pesca lo justo o se podría pescar más?
label-amount_of_fishing = Cuánto se pesca
help-amount_of_fishing = Pida la opinión del propio pescador. No hay respuesta buena ni mala.
choice-amount_of_fishing-could_be_greater = Se podría pescar más
choice-amount_of_fishing-just_right = Lo justo
choice-amount_of_fishing-too_much = Demasiado

q-least_cpue = ¿Hasta qué cantidad podría bajar lo que saca normalmente por { $effort } antes de que usted se fuera a otro trabajo?
label-least_cpue = Captura mínima por { $effort }
help-least_cpue = Ponga 0 si el pescador no tiene otro trabajo al que ir.

q-least_catch = ¿Hasta qué cantidad podría bajar el total que saca por { $period } antes de que usted se fuera a otro trabajo?
label-least_catch = Captura mínima por { $period }
help-least_catch = Es el total de todo lo que saca por { $period }. Ponga 0 si el pescador no tiene otro trabajo al que ir.

q-most_cpue = Con el bote y el equipo que tiene, ¿cuánto es lo máximo de pesca que podría cargar y manejar por { $effort }?
label-most_cpue = Captura máxima por { $effort }
help-most_cpue = Piense en el espacio del bote, el hielo y la gente para cargar. Basta una respuesta aproximada.

q-most_sets = Con { $gear }, ¿cuántos lances o levantadas podría hacer como máximo por { $effort }?
label-most_sets = Máximo de lances o levantadas por { $effort }
help-most_sets = Omita esto si el arte no se cala ni se levanta.

q-most_effort = Como máximo, ¿qué cantidad de { $efforts } podría pescar por { $period } con { $gear }?
label-most_effort = Máximo de { $efforts } por { $period }
help-most_effort = Piense en el clima, las mareas, la luna y los días de descanso.

q-other_gears = ¿Qué otras artes usa en esta pesca?
label-other_gears = Otras artes
help-other_gears = Toque cada una que use el pescador, o ninguna. Siguen unas preguntas sobre cada una.

q-household = ¿Cuántas personas viven en su hogar, contándose usted?
label-household = Personas en el hogar
help-household = Cuente a todos los que dependen de los ingresos del hogar.

q-income_share = ¿Qué parte de los ingresos de su hogar viene de lo que usted saca en esta pesca?
label-income_share = Parte de los ingresos
help-income_share = La mitad es 50, un cuarto es 25. Puede ayudar repartir diez piedras; cada piedra vale 10.

q-bank_interest = Si tiene ahorros en un banco, ¿qué interés le paga al año?
label-bank_interest = Interés del banco
help-bank_interest = Muchos pescadores no tienen cuenta o no lo saben. En ese caso, siga.

q-delay_months = Dos grupos de ahorro le piden el mismo aporte. Uno paga ahora. El otro paga una quinta parte más, pero hay que esperar. ¿A cuál entraría?
label-delay_months = Espera máxima por una quinta parte más
help-delay_months = Hable de una forma de ahorro que el pescador conozca y que pague más o menos lo que gana en un mes. Los dos grupos son igual de seguros. La espera cambia tras cada respuesta.
choice-savings-now = Recibir 5 monedas ahora
choice-savings-later = Esperar { $wait } y recibir 6 monedas
choice-savings-either = No puede elegir
savings-found = El pescador esperaría hasta más o menos { $wait } por una quinta parte más.

q-cards = ¿Qué preferiría tener por { $period }?
label-cards = Orden de las tarjetas
help-cards = Cuatro peces y cuatro botes son la captura y el trabajo actuales. Pida al pescador que imagine que el clima no es obstáculo. Si las dos le dan igual, toque cualquiera; podrá decirlo después.
card-amounts = { $fish } { $catch } en { $time }
card-shares = { $fish } de la captura actual, por { $time } del trabajo actual
card-today = Como ahora
card-name = Tarjeta { $letter }
cards-left = { $count ->
    [one] Falta más o menos { $count } elección
   *[other] Faltan más o menos { $count } elecciones
    }
cards-done = Todas las tarjetas están en orden.
cards-again = Volver a elegir desde el inicio
cards-again-question = ¿Eliminar todas las elecciones del pescador entre las tarjetas?

q-order = Aquí están las tarjetas, de la mejor a la peor. ¿Está bien este orden?
help-order = Mueva cualquier tarjeta que el pescador quiera en otro lugar. Puede que incluso prefiera más trabajo por la misma captura; pregunte por qué y escriba una nota.
order-overruled = Por encima de la tarjeta { $letter }, que da al menos la misma captura sin más trabajo.
move-up = Subir { $name }
move-down = Bajar { $name }

q-gap = Eligió la primera y no la segunda. ¿Qué tanto la prefiere?
label-gap = Diferencia entre las tarjetas { $first }
help-gap = Si ahora el pescador prefiere la segunda, vuelva al orden de las tarjetas y muévala.
choice-gap-0 = Me da igual
choice-gap-1 = Un poco
choice-gap-2 = Claramente
choice-gap-3 = Mucho
choice-gap-4 = Muchísimo

q-category_order = De lo que saca, ¿qué tipos valora más? Ponga primero el mejor.
label-category_order = Orden de los tipos de captura
help-category_order = Compare la misma cantidad de cada tipo.
category-order-keep = Este orden está bien
q-category_gap = Puso { $first } antes que { $second }. ¿Qué tanto prefiere el primer tipo?
label-category_gap = Diferencia entre { $first } y { $second }
help-category_gap = Compare la misma cantidad de cada tipo.

back = Atrás
next = Siguiente
skip = Omitir
undo = Deshacer
pause = Pausar
finish = Terminar
does-not-know = No sabe
skipped = Omitida
not-answered = Sin respuesta
note = Nota
for-the-interviewer = Para el entrevistador
question-number = Pregunta { $number }
progress = Avance
choose-unit = Unidad
go-to-review = Revisar
practice-banner = Práctica: no se guarda nada.
interview-not-here = Esta entrevista no está en el proyecto abierto, o está en la papelera.
number-unreadable = "{ $text }" no es un número. Se conserva, pero no se puede usar hasta que se corrija.
number-out-of-range = "{ $text }" no puede ser correcto: es menor que cero, o demasiado grande o pequeño.
number-ambiguous = ¿Qué quiere decir "{ $text }"?

review-title = Antes de que se vaya el pescador
review-implies = Lo que dicen las respuestas
review-read-out = Lea esto al pescador y pregunte si le parece correcto.
review-before = Antes de que alguien pescara
review-now = Ahora
review-state = De cada 10 peces que había cuando nadie había pescado todavía, quedan más o menos { $left }.
review-recovery = Si todos dejaran de pescar, se recuperarían en más o menos { $wait }.
review-overfished = Como quedan tan pocos, pescar menos podría dar más captura con el tiempo.
review-not-overfished = Quedan suficientes para que se repongan bien.
review-trade = Para pescar { $time } más por { $period }, usted querría al menos { $fish } { $catch } más.
review-no-trade = Salir más a pescar no le molestaría, aunque no sacara más.
review-wait = Usted esperaría hasta más o menos { $wait } para recibir una quinta parte más.
review-doubts = Para revisar con el pescador
review-no-doubts = Nada parece estar mal.
review-answers = Todas las respuestas
mend = Corregir
confirm = Dejar como está
confirmed = Revisado
doubt-unreadable = Esto no se puede leer como un número.
doubt-more-than-fits = Es más de lo que cabe en ese tiempo: { $against } como máximo.
doubt-too-large = Es más de { $against }, y eso es difícil de creer.
doubt-outlier = Otros pescadores dicen más o menos { $against }. ¿Sobra o falta un cero, o es otra unidad?
doubt-trend = Comparado con lo actual ({ $against }), esto va al revés del cambio que describió el pescador.
doubt-far-from-today = Esto está muy lejos de lo actual ({ $against }).
doubt-least-above-today = Esto es más que lo actual ({ $against }), pero el pescador sigue pescando.
doubt-most-below-today = Esto es menos que lo habitual ({ $against }).
doubt-far-from-usual-year = La pesca habitual del pescador sumaría más o menos { $against } en un año.
doubt-categories-differ = Los tipos de captura suman { $against }.
doubt-needed = Sin una respuesta mayor que cero aquí, la entrevista no dice nada sobre el recurso.
doubt-range-reversed = El mínimo es mayor que el máximo.
doubt-already-recovered = Una zona donde nunca se pescó debería dar claramente más que la captura actual. Así como está, la entrevista no dice nada sobre el recurso.
doubt-recovery-too-fast = Los peces no pueden reponerse tan rápido. ¿Pensaba el pescador en peces que llegan de los alrededores?
doubt-change-too-large = El cambio en un año no cuadra con el tiempo que tardan los peces en recuperarse.
doubt-not-ranked = Las tarjetas aún no están en orden, así que la entrevista no dice nada sobre las preferencias.
doubt-gap-missing = Esta diferencia no tiene respuesta. Las preferencias necesitan las 16.
doubt-flat = Las respuestas no muestran gusto por más captura ni por menos trabajo, así que no sirven como preferencias.

tagline = El saber de los pescadores, convertido en consejos sobre cuánto pescar.
language = Idioma
home = Inicio
way-interview = Entrevistar
way-interview-about = Pregunte a los pescadores qué saben y qué prefieren.
way-assess = Evaluar
way-assess-about = Valore la evidencia y reciba consejos.
way-workshop = Taller
way-workshop-about = Muestre las opciones en una reunión y acuerden una regla.
open-example = Abrir el ejemplo
new-fishery = Nueva pesquería
open-file = Abrir un archivo
start-hint = Empiece con el ejemplo, cree una pesquería nueva o abra un archivo de su equipo.
no-project = No hay ninguna pesquería abierta
projects = Pesquerías en este dispositivo
project-open = Abierta ahora
unnamed = Pesquería sin nombre
simulated = Datos simulados
locked = Bloqueada
project-unreadable = Guardado por una versión más nueva, o dañado. El proyecto se conserva como está.
translation-notice = Las traducciones las hizo un modelo de IA y no han sido revisadas por hablantes.
credit = Una implementación independiente del método de Medley (2003). Nada sale de este dispositivo a menos que usted guarde o comparta un archivo.
please-wait = Espere, por favor…
cancel = Cancelar
close = Cerrar
open = Abrir

interviews = Entrevistas
new-interview = Nueva entrevista
practice = Practicar
paper-form = Pasar del papel
paper-ranking = 17 letras, la mejor primero
paper-ranking-wrong = Cada letra de la A a la Q debe estar una vez.
paper-gaps = Diferencias, de 0 a 4
print-sheets = Imprimir hojas y tarjetas
print = Imprimir
print-questions = Hoja de preguntas
print-cards = Tarjetas
print-card-hint = Un pez es un cuarto de la captura habitual del pescador por { $period }. Un bote es un cuarto del número habitual de { $efforts }.
print-savings-hint = Ofrezca una espera de 24 meses. Duplíquela mientras el pescador acepte; luego pruebe el punto medio entre la espera más larga aceptada y la más corta rechazada, hasta que estén cerca. Anote el punto medio.
search = Buscar por nombre, código o lugar
show-more = Mostrar más
interviews-none = Aún no hay entrevistas. Practique una vez y luego empiece la primera.
interviews-count = { $count ->
    [one] { $count } entrevista
   *[other] { $count } entrevistas
    }
interviews-full = Este proyecto ya tiene el máximo de entrevistas.
status-finished = Terminada
status-paused = En pausa: toque para seguir
status-declined = No aceptó
status-conflict = En conflicto
delete = Eliminar
delete-named = Eliminar { $name }
moved-to-bin = Se movió a la papelera.
bin = Papelera
bin-empty = La papelera está vacía. Las entrevistas eliminadas quedan aquí hasta que se restauren o se borren.
restore = Restaurar
erase = Borrar para siempre
erase-question = ¿Borrar { $name } para siempre? No se puede deshacer. También se borrará de toda copia que se combine con esta. Los archivos guardados antes aún tienen la entrevista, así que elimínelos también.
erase-project-question = ¿Borrar { $name } y todas sus entrevistas de este dispositivo? No se puede deshacer.

fishers = Pescadores
frame-intro = Anote a todos los pescadores. ParFish sortea a quién entrevistar y, con sus respuestas, calcula el esfuerzo de toda la pesquería.
frame-paste = Un pescador por línea: nombre, lugar, arte principal
frame-add = Agregar a la lista
frame-added = Agregados: { $added }. Ya en la lista: { $known }.
frame-draw-title = A quién entrevistar
frame-size = Cuántos
frame-strata = Cómo sortear
strata-none = Al azar entre todos
strata-site = En proporción por lugar
strata-gear = En proporción por arte
frame-draw = Sortear
frame-redraw-question = ¿Reemplazar a los pescadores sorteados antes?
frame-progress = En la lista: { $listed }. Sorteados: { $drawn }. De ellos, entrevistados: { $done }.
frame-drawn = Sorteado
frame-done = Hecho
frame-effort-title = Esfuerzo total del último año
frame-effort-none = Empiece las entrevistas desde esta lista y el total aparecerá aquí.
frame-effort = { $gear }: { $total } { $efforts }. Entrevistas usadas: { $used }.
frame-effort-error = Error estándar: { $error }.
frame-effort-guessed = Pescadores de grupos aún sin entrevistas, a quienes se asigna el promedio general: { $count }.
frame-effort-use = Usar como esfuerzo total
frame-effort-used = En uso

saved = Guardado
saving = Guardando…
not-saved = Sin guardar
save-failed = Este dispositivo no está guardando su trabajo. Sigue en la pantalla, pero se perderá al cerrar. Guárdelo en un archivo ahora.
storage-unavailable = Este navegador no deja que ParFish guarde nada. Puede trabajar, pero guarde en un archivo antes de cerrar.
storage-fragile = El navegador puede borrar lo guardado sin avisar. El verdadero respaldo es un archivo guardado.
try-again = Intentar de nuevo
leave-unsaved-question = Hay trabajo que no está guardado ni en el dispositivo ni en un archivo. ¿Salir y perderlo?
leave-anyway = Perderlo
only-here = { $count ->
    [one] { $count } entrevista existe solo en este dispositivo.
   *[other] { $count } entrevistas existen solo en este dispositivo.
    }
all-backed-up = Todas las entrevistas están también en un archivo guardado.
backup = Respaldo
back-up-now = Guardar un respaldo
backup-about = El archivo contiene todo el proyecto, con los nombres. Cópielo fuera de este dispositivo.
save-copy = Guardar una copia con este proyecto dentro
save-copy-about = Un solo archivo con ParFish y el proyecto. Se abre en otro dispositivo sin instalar nada.
share = Compartir
share-failed = No se pudo compartir. Guarde un respaldo en su lugar.
file-saved = Guardado como { $name }. Cópielo fuera de este dispositivo.
merge = Agregar archivos de otras tabletas
merge-about = Elija uno o varios archivos. Nada se duplica ni se sobrescribe, y el orden no importa.
file-opened = { $name }: se abrió como un proyecto aparte.
file-merged = { $name }: combinado. Registros agregados o cambiados: { $count }.
file-refused = { $name } no se abrió, y no cambió nada de lo guardado.
file-not-a-project = No es un proyecto de ParFish.
file-empty-app = Es una copia de ParFish sin ningún proyecto dentro.
file-cut-short = Está incompleto. Cópielo otra vez desde su origen.
file-junk = Tiene algo más después del final.
file-newer = Viene de una versión más nueva de ParFish. Ábralo con esa versión.
file-too-large = Es demasiado grande para ParFish.
file-damaged = Está dañado.
unreadable = { $count ->
    [one] { $count } registro guardado no se puede leer. Se conserva como está.
   *[other] { $count } registros guardados no se pueden leer. Se conservan como están.
    }
export-unreadable = Guardar lo que no se puede leer
passphrase = Contraseña
passphrase-about = Una contraseña cifra este proyecto en este dispositivo y en cada archivo que se guarde desde ahora. Si se olvida, nadie podrá volver a abrir el proyecto.
passphrase-again = La misma otra vez
passphrase-set = Poner la contraseña
passphrase-remove = Quitar la contraseña
passphrase-differs = Las dos no son iguales.
passphrase-short = Use al menos 8 caracteres. Lo mejor son varias palabras.
passphrase-is-set = Este proyecto está cifrado.
passphrase-is-removed = Este proyecto ya no está cifrado.
passphrase-failed = La contraseña no se cambió, porque el almacenamiento no funciona.
passphrase-ask = Contraseña de { $name }
passphrase-wrong = Esa contraseña es incorrecta.
lock-now = Bloquear ahora

conflicts = Por resolver
conflicts-count = { $count ->
    [one] { $count } asunto necesita su decisión.
   *[other] { $count } asuntos necesitan su decisión.
    }
conflicts-none = Nada necesita su decisión.
conflict-about = Esto se cambió en dos lugares a la vez. Elija lo correcto en cada fila.
conflict-version = Versión { $number }
conflict-deleted = Se eliminó una versión. Queda en la papelera, a menos que usted la conserve.
conflict-keep = Conservar lo elegido
conflict-leave-deleted = Dejar en la papelera
conflict-set-up = La configuración del proyecto
repeat-title = ¿El mismo pescador dos veces?
repeat-about = Si es el mismo pescador, deje la mejor entrevista y elimine las demás.
repeat-different = Son personas distintas

workshop-sea = Cómo funciona una población de peces
workshop-told = Lo que nos contaron
workshop-preferred = Lo que prefieren
workshop-what-if = ¿Y si…?
workshop-choose = Elegir
workshop-full-screen = Pantalla completa
workshop-take-away = Cartel e informe
workshop-not-ready = Este paso necesita una evaluación que funcione.
sea-add-boat = Añadir un bote
sea-remove-boat = Quitar un bote
sea-each-boat = Cada bote pesca
sea-all-boats = Entre todos pescan
sea-no-boats = Sin botes, el mar se llena otra vez.
sea-few-boats = Hay muchos peces. Cada bote pesca bien.
sea-enough-boats = Con la mitad de los peces, el mar da todo lo que puede.
sea-too-many-boats = Quedan pocos peces para criar. Más botes ahora pescan menos.
told-nothing = Ninguna entrevista habla aún de los peces que quedan.
told-last-year = El año pasado
told-range = Cerca de { $middle } { $catch }. La mayoría: de { $low } a { $high }.
told-state = De cada 10 peces, ¿cuántos quedan?
told-recovery = ¿Cuántos años para volver?
told-middle = La respuesta del medio es { $middle }.
told-other = Los registros y estudios dicen de { $low } a { $high }.
told-each-figure = Una figura son { $count } pescadores.
preferred-nothing = Aún no se usan las tarjetas de ningún pescador.
preferred-everyone = Todos
preferred-lines = Cada línea fina es un pescador. La gruesa son todos juntos. En el último dibujo, las líneas muestran lo que vale igual que hoy.
preferred-catch = Más pesca
preferred-catch-about = Lo contentos que están los pescadores, de la mitad de la pesca de hoy a una vez y media.
preferred-work = Más trabajo
preferred-work-about = Lo contentos que están los pescadores, de la mitad del trabajo de hoy a una vez y media.
preferred-map = Pesca y trabajo juntos
preferred-map-about = Una cara para cada mezcla de pesca y trabajo: alegre si es mejor que hoy, triste si es peor.
what-if-effort = Tiempo de pesca
what-if-quota = Límite de captura
what-if-closed = Zona cerrada
what-if-phase = Años para aplicarlo
what-if-no-quota = Sin límite de captura.
what-if-all-open = Todas las zonas están abiertas.
what-if-at-once = Todo de una vez.
what-if-save = Guardar como opción
what-if-saved = Ya es una opción
what-if-full = Ya hay cuatro opciones
plan-as-today = Como hoy
plan-effort = Pescar hasta { $time } por { $period } (hoy { $usual }).
plan-quota = Entre todos, hasta { $fish } { $catch } al año.
plan-closed = Cerrar { $share } de cada 100 partes de la zona.
plan-phased = Poco a poco, en { $count } años.
plan-for-one = Para un pescador típico, por { $period }, en el futuro más probable.
plan-for-all = Para todos los pescadores, por { $period }, en el futuro más probable.
plan-today = Hoy
plan-year = Año { $count }
plan-catch = Pesca
plan-work = Trabajo
plan-stock = Peces en el mar
plan-of-ten = { $count } de 10
plan-no-lean-years = No hay años flacos.
plan-lean-years = { $count ->
    [one] Primero un año flaco. Luego la pesca es igual que sin cambio, o mejor.
   *[other] Primero { $count } años flacos. Luego la pesca es igual que sin cambio, o mejor.
    }
plan-stays-lower = La pesca queda más baja que sin cambio.
plan-falls-later = La pesca es buena al principio, pero luego baja.
plan-risk = En { $number } de estos 10 futuros quedan muy pocos peces.
plan-verdict = De { $all } pescadores, { $better } estarían mejor y { $worse } peor.
choose-none = Prueben algunas reglas y guarden hasta cuatro.
choose-option = Opción
choose-risk = Pocos peces: { $number } de 10
choose-verdict = { $better } ganan, { $worse } pierden
choose-hands = Manos
choose-add-hand = Una mano más: { $name }
choose-agree = Acordar
choose-again = Volver a las opciones
choose-remove-question = ¿Eliminar esta opción y su cuenta de manos?
agreed-title = Lo que acordamos
agreed-on = Acordado el
agreed-monitoring = Cómo lo comprobaremos
agreed-monitoring-help = ¿Quién anotará la pesca y los días, dónde y cada cuánto?
agreed-review = Nos reunimos de nuevo el
agreed-in-conflict = El registro de la reunión se cambió en dos lugares a la vez. Puede que esto no sea lo acordado.
report-advice = El consejo
report-rest-in-english = El resto de este informe está en inglés.
poster-advice = Consejo, aún sin acordar
poster-uncertain = Nadie conoce el futuro. Estos dibujos son nuestro mejor cálculo.
