# Model-translated from en.ftl, and not checked by speakers.

unit-fish = peixes
unit-baskets = cestos
unit-bunches = molhos
unit-buckets = baldes
unit-pounds = libras
unit-day = dia
unit-days = dias
unit-night = noite
unit-nights = noites
unit-trip = saída
unit-trips = saídas
unit-hour = hora
unit-hours = horas
unit-week = semana
unit-weeks = semanas
unit-month = mês
unit-months = meses
unit-lunar_month = mês lunar
unit-lunar_months = meses lunares
unit-year = ano
unit-years = anos
unit-people = pessoas
efforts-each = { $efforts } por { $each }
some-efforts = { $amount } { $unit }
your-main-gear = a sua arte de pesca principal
some-months = { $count ->
    [one] { $amount } mês
   *[other] { $amount } meses
    }
some-years = { $count ->
    [one] { $amount } ano
   *[other] { $amount } anos
    }

q-consent = Queremos fazer perguntas sobre a sua pesca, para ajudar a comunidade a decidir quanto pescar. Leva menos de uma hora. O seu nome não vai aparecer em nenhum relatório. Pode deixar qualquer pergunta sem resposta, parar quando quiser ou pedir para apagarmos as suas respostas. Aceita participar?
label-consent = Aceita participar
help-consent = Leia tudo em voz alta. Só continue se o pescador aceitar claramente.
choice-consent-yes = Sim, aceito
choice-consent-no = Não
declined = Agradeça ao pescador. Não há mais perguntas, e nenhuma resposta será usada.

q-name = Quem, onde e quando?
label-name = Nome do pescador
help-name = O nome ajuda a não entrevistar o mesmo pescador duas vezes. Os relatórios só mostram um código. Pode deixar em branco.
label-site = Local
label-date = Data
label-round = Ronda
label-interviewer = Entrevistador

q-parts = Que partes vai perguntar hoje?
label-parts = Partes perguntadas
help-parts = Se houver pouco tempo, faça uma metade agora. Pode voltar a esta página depois e juntar a outra.
choice-parts-both = A entrevista toda
choice-parts-stock = Só as capturas e o recurso
choice-parts-preferences = Só as preferências e os cartões

q-years_fishing = Há quantos anos trabalha na pesca?
label-years_fishing = Anos de pesca
help-years_fishing = Se o pescador tiver dúvidas, pergunte o que aconteceu quando começou: uma eleição, uma grande tempestade, um casamento.

q-main_gear = Que arte de pesca usa mais e conhece melhor?
label-main_gear = Arte principal
help-main_gear = Só as artes usadas nesta pescaria. As próximas perguntas são sobre esta arte.

q-sets = Com { $gear }, quantos lances ou recolhas costuma fazer por { $effort }?
label-sets = Lances ou recolhas por { $effort }
help-sets = Por exemplo, o número de armadilhas recolhidas ou de redes lançadas. Passe adiante se a arte não for de lançar e recolher.

q-usual_effort = Normalmente, que número de { $efforts } pesca por { $period } com { $gear }?
label-usual_effort = Número habitual de { $efforts } por { $period }
help-usual_effort = Conte só esta pescaria. Mais adiante, os cartões partem desta resposta.

q-effort_last_year = Nos últimos doze meses, que número de { $efforts } pescou de verdade com { $gear }?
label-effort_last_year = Total de { $efforts } no último ano
help-effort_last_year = Revejam juntos as épocas do ano e tirem o tempo perdido por mau tempo, doença ou outro trabalho.

q-cpue_now = Com { $gear }, que quantidade de { $catch } costuma pescar por { $effort }?
label-cpue_now = Captura habitual por { $effort }
help-cpue_now = Conte tudo o que é pescado, também o que se come ou se dá. Pergunte por uma pesca boa e uma fraca, e depois cheguem ao habitual.

q-category_catch = Do que costuma pescar com { $gear }, que quantidade de { $catch } é de cada tipo?
label-category_catch = Captura de { $first }
help-category_catch = A soma dos tipos deve dar mais ou menos a captura habitual.

q-trend = Nos últimos anos, a quantidade que pesca por { $effort } diminuiu, ficou igual ou aumentou?
label-trend = Mudança na captura
help-trend = Não conte as mudanças causadas por arte nova, barco novo ou zonas novas.
choice-trend-declining = Diminuiu
choice-trend-same = Ficou mais ou menos igual
choice-trend-increasing = Aumentou

q-cpue_last_year = No ano passado, nesta mesma época, que quantidade de { $catch } costumava pescar por { $effort }?
label-cpue_last_year = Captura por { $effort } no ano passado
help-cpue_last_year = Há apenas um ano, na mesma época, com a mesma arte. Não antigamente.

q-unfished_low = Pense numa zona de pesca como a sua, onde nunca ninguém pescou. Que quantidade de { $catch } pescaria lá por { $effort }?
label-unfished_low = Onde nunca se pescou, no mínimo
label-unfished_high = Onde nunca se pescou, no máximo
help-unfished_low = É uma zona tão boa como a de hoje, não uma que foi deixada por ser fraca. Os dois números devem ser maiores que a captura atual.

q-recovery_years = Se toda a pesca parasse amanhã, quanto tempo levaria para haver tanto peixe como quando ainda ninguém tinha pescado?
label-recovery_years = Tempo de recuperação
help-recovery_years = Pense em toda a zona de pesca, não num só ponto aonde chega peixe dos arredores. Confira a unidade: meses ou anos.

q-amount_of_fishing = Para o peixe que existe, a pesca é demais, está na medida certa ou ainda pode aumentar?
label-amount_of_fishing = Quanto se pesca
help-amount_of_fishing = Peça a opinião do próprio pescador. Não há resposta certa nem errada.
choice-amount_of_fishing-could_be_greater = Ainda pode aumentar
choice-amount_of_fishing-just_right = Na medida certa
choice-amount_of_fishing-too_much = É demais

q-least_cpue = Até que quantidade poderia baixar o que costuma pescar por { $effort } antes de você mudar para outro trabalho?
label-least_cpue = Captura mínima por { $effort }
help-least_cpue = Escreva 0 se o pescador não tiver outro trabalho para onde ir.

q-least_catch = Até que quantidade poderia baixar o total que pesca por { $period } antes de você mudar para outro trabalho?
label-least_catch = Captura mínima por { $period }
help-least_catch = É o total de tudo o que pesca por { $period }. Escreva 0 se o pescador não tiver outro trabalho para onde ir.

q-most_cpue = Com o barco e o material que tem, qual é a maior quantidade de pescado que conseguiria carregar e transportar por { $effort }?
label-most_cpue = Captura máxima por { $effort }
help-most_cpue = Pense no espaço do barco, no gelo e nas pessoas para carregar. Basta uma resposta aproximada.

q-most_sets = Com { $gear }, quantos lances ou recolhas conseguiria fazer, no máximo, por { $effort }?
label-most_sets = Máximo de lances ou recolhas por { $effort }
help-most_sets = Passe adiante se a arte não for de lançar e recolher.

q-most_effort = No máximo, que número de { $efforts } conseguiria pescar por { $period } com { $gear }?
label-most_effort = Máximo de { $efforts } por { $period }
help-most_effort = Pense no mau tempo, nas marés, na lua e nos dias de descanso.

q-other_gears = Que outras artes usa nesta pescaria?
label-other_gears = Outras artes
help-other_gears = Toque em cada uma que o pescador usa, ou em nenhuma. Depois há algumas perguntas sobre cada uma.

q-household = Quantas pessoas vivem na sua casa, contando com você?
label-household = Pessoas na casa
help-household = Conte todos os que dependem do dinheiro que entra na casa.

q-income_share = Que parte do dinheiro que entra na sua casa vem do que você pesca nesta pescaria?
label-income_share = Parte do rendimento
help-income_share = Metade é 50, um quarto é 25. Pode ajudar repartir dez pedras; cada pedra vale 10.

q-bank_interest = Se guarda dinheiro no banco, quanto é que o banco paga de juros por ano?
label-bank_interest = Juros do banco
help-bank_interest = Muitos pescadores não têm conta ou não sabem. Nesse caso, continue.

q-delay_months = Dois grupos de poupança pedem a mesma contribuição. Um paga agora. O outro paga um quinto a mais, mas é preciso esperar. Em qual entraria?
label-delay_months = Espera máxima por um quinto a mais
help-delay_months = Fale de uma forma de poupança que o pescador conheça e que pague mais ou menos o ganho de um mês. Os dois grupos são igualmente seguros. A espera muda depois de cada resposta.
choice-savings-now = Receber 5 moedas agora
choice-savings-later = Esperar { $wait } e receber 6 moedas
choice-savings-either = Não consegue escolher
savings-found = O pescador esperaria até cerca de { $wait } por um quinto a mais.

q-cards = O que prefere ter por { $period }?
label-cards = Ordem dos cartões
help-cards = Quatro peixes e quatro barcos são a captura e o trabalho atuais. Peça ao pescador para imaginar que o mau tempo não atrapalha. Se os dois parecerem iguais, toque em qualquer um; ele pode dizer isso depois.
card-amounts = { $fish } { $catch } em { $time }
card-shares = { $fish } da captura atual, por { $time } do trabalho atual
card-today = Como agora
card-name = Cartão { $letter }
cards-left = { $count ->
    [one] Falta cerca de { $count } escolha
   *[other] Faltam cerca de { $count } escolhas
    }
cards-done = Todos os cartões estão em ordem.
cards-again = Recomeçar as escolhas
cards-again-question = Apagar todas as escolhas do pescador entre os cartões?

q-order = Aqui estão os cartões, do melhor ao pior. Esta ordem está certa?
help-order = Mova qualquer cartão que o pescador queira em outro lugar. Ele pode até preferir mais trabalho pela mesma captura; pergunte o motivo e escreva uma nota.
order-overruled = Acima do cartão { $letter }, que dá pelo menos a mesma captura sem mais trabalho.
move-up = Subir { $name }
move-down = Descer { $name }

q-gap = Escolheu o primeiro em vez do segundo. Até que ponto prefere o primeiro?
label-gap = Diferença entre os cartões { $first }
help-gap = Se agora o pescador preferir o segundo, volte à ordem dos cartões e mude-o de lugar.
choice-gap-0 = Tanto faz
choice-gap-1 = Um pouco
choice-gap-2 = Claramente
choice-gap-3 = Muito
choice-gap-4 = Muitíssimo

q-category_order = A que tipos de pescado dá mais valor? Ponha o melhor primeiro.
label-category_order = Ordem dos tipos de pescado
help-category_order = Compare a mesma quantidade de cada tipo.
category-order-keep = Esta ordem está certa
q-category_gap = Pôs { $first } antes de { $second }. Até que ponto prefere o primeiro tipo?
label-category_gap = Diferença entre { $first } e { $second }
help-category_gap = Compare a mesma quantidade de cada tipo.

back = Voltar
next = Seguinte
skip = Passar
undo = Desfazer
pause = Pausar
finish = Terminar
does-not-know = Não sabe
skipped = Pergunta passada
not-answered = Sem resposta
note = Nota
for-the-interviewer = Para o entrevistador
question-number = Pergunta { $number }
progress = Progresso
choose-unit = Unidade
go-to-review = Conferir
practice-banner = Treino: nada é guardado.
interview-not-here = Esta entrevista não está no projeto aberto, ou está na lixeira.
number-unreadable = "{ $text }" não é um número. Fica guardado, mas só pode ser usado depois de corrigido.
number-out-of-range = "{ $text }" não pode estar certo: é menor que zero, ou grande ou pequeno demais.
number-ambiguous = O que quer dizer "{ $text }"?

review-title = Antes de o pescador ir embora
review-implies = O que dizem as respostas
review-read-out = Leia isto ao pescador e pergunte se parece certo.
review-before = Antes de haver pesca
review-now = Agora
review-state = De cada 10 peixes que havia quando ainda ninguém tinha pescado, restam cerca de { $left }.
review-recovery = Se toda a pesca parasse, eles voltariam em cerca de { $wait }.
review-overfished = Como restam tão poucos, pescar menos pode, com o tempo, dar mais peixe.
review-not-overfished = Restam peixes suficientes para se renovarem bem.
review-trade = Para pescar mais { $time } por { $period }, você ia querer pelo menos mais { $fish } { $catch }.
review-no-trade = Você não se importaria de sair mais para pescar, mesmo sem trazer mais peixe.
review-wait = Você esperaria até cerca de { $wait } para receber um quinto a mais.
review-doubts = Para conferir com o pescador
review-no-doubts = Nada parece errado.
review-answers = Todas as respostas
mend = Corrigir
confirm = Deixar como está
confirmed = Conferido
doubt-unreadable = Isto não pode ser lido como número.
doubt-more-than-fits = É mais do que cabe nesse tempo: { $against } no máximo.
doubt-too-large = É mais de { $against }, o que é difícil de acreditar.
doubt-outlier = Outros pescadores dizem cerca de { $against }. Há um zero a mais ou a menos, ou é outra unidade?
doubt-trend = Comparado com o valor atual ({ $against }), isto vai no sentido contrário da mudança que o pescador descreveu.
doubt-far-from-today = Isto está muito longe do valor atual ({ $against }).
doubt-least-above-today = Isto é mais que o valor atual ({ $against }), mas o pescador ainda pesca.
doubt-most-below-today = Isto é menos que o habitual ({ $against }).
doubt-far-from-usual-year = A pesca habitual do pescador daria cerca de { $against } num ano.
doubt-categories-differ = Os tipos de pescado somam { $against }.
doubt-needed = Sem uma resposta maior que zero aqui, a entrevista não diz nada sobre o recurso.
doubt-range-reversed = O mínimo é maior que o máximo.
doubt-already-recovered = Uma zona onde nunca se pescou deveria dar claramente mais que a captura atual. Assim como está, a entrevista não diz nada sobre o recurso.
doubt-recovery-too-fast = O peixe não se recupera tão depressa. O pescador pensou no peixe que chega dos arredores?
doubt-change-too-large = A mudança em um ano não combina com o tempo que o peixe leva para se recuperar.
doubt-not-ranked = Os cartões ainda não estão em ordem, por isso a entrevista não diz nada sobre as preferências.
doubt-gap-missing = Esta diferença não tem resposta. As preferências precisam de todas as 16.
doubt-flat = As respostas não mostram gosto por mais captura nem por menos trabalho, por isso não servem como preferências.

tagline = O saber dos pescadores, transformado em conselhos sobre quanto pescar.
language = Língua
home = Início
way-interview = Entrevistar
way-interview-about = Pergunte aos pescadores o que sabem e o que preferem.
way-assess = Avaliar
way-assess-about = Pese as informações e receba conselhos.
way-workshop = Encontro
way-workshop-about = Mostre as opções numa reunião e combinem uma regra.
open-example = Abrir o exemplo
new-fishery = Nova pescaria
open-file = Abrir um arquivo
start-hint = Comece pelo exemplo, crie uma nova pescaria ou abra um arquivo do seu grupo.
no-project = Nenhuma pescaria está aberta
projects = Pescarias neste aparelho
project-open = Aberta agora
unnamed = Pescaria sem nome
simulated = Dados simulados
locked = Bloqueada
project-unreadable = Guardado por uma versão mais recente, ou danificado. O projeto fica como está.
translation-notice = As traduções foram feitas por um modelo de IA e não foram revistas por falantes.
credit = Uma implementação independente do método de Medley (2003). Nada sai deste aparelho, a não ser que você guarde ou envie um arquivo.
please-wait = Aguarde, por favor…
cancel = Cancelar
close = Fechar
open = Abrir

interviews = Entrevistas
new-interview = Nova entrevista
practice = Treinar
paper-form = Copiar do papel
paper-ranking = 17 letras, a melhor primeiro
paper-ranking-wrong = Cada letra de A a Q deve aparecer uma vez.
paper-gaps = Diferenças, de 0 a 4
print-sheets = Imprimir folhas e cartões
print = Imprimir
print-questions = Folha de perguntas
print-cards = Cartões
print-card-hint = Um peixe é um quarto da captura habitual do pescador por { $period }. Um barco é um quarto do número habitual de { $efforts }.
print-savings-hint = Proponha uma espera de 24 meses. Dobre a espera enquanto o pescador aceitar; depois tente o meio entre a maior espera aceita e a menor recusada, até ficarem próximas. Anote o valor do meio.
search = Procurar por nome, código ou local
show-more = Mostrar mais
interviews-none = Ainda não há entrevistas. Treine uma vez e depois comece a primeira.
interviews-count = { $count ->
    [one] { $count } entrevista
   *[other] { $count } entrevistas
    }
interviews-full = Este projeto já tem o máximo de entrevistas.
status-finished = Terminada
status-paused = Em pausa: toque para continuar
status-declined = Não aceitou
status-conflict = Em conflito
delete = Eliminar
delete-named = Eliminar { $name }
moved-to-bin = Foi para a lixeira.
bin = Lixeira
bin-empty = A lixeira está vazia. As entrevistas eliminadas ficam aqui até serem restauradas ou apagadas.
restore = Restaurar
erase = Apagar para sempre
erase-question = Apagar { $name } para sempre? Não é possível desfazer. A entrevista também será apagada de qualquer cópia que se junte a esta. Os arquivos guardados antes ainda a contêm, por isso elimine-os também.
erase-project-question = Apagar { $name } e todas as suas entrevistas deste aparelho? Não é possível desfazer.

fishers = Pescadores
frame-intro = Liste todos os pescadores. O ParFish sorteia quem entrevistar e, com as respostas, calcula o esforço de toda a pescaria.
frame-paste = Um pescador por linha: nome, local, arte principal
frame-add = Adicionar à lista
frame-added = Adicionados: { $added }. Já na lista: { $known }.
frame-draw-title = Quem entrevistar
frame-size = Quantos
frame-strata = Como sortear
strata-none = Ao acaso entre todos
strata-site = Em proporção por local
strata-gear = Em proporção por arte
frame-draw = Sortear
frame-redraw-question = Substituir os pescadores sorteados antes?
frame-progress = Na lista: { $listed }. Sorteados: { $drawn }. Destes, entrevistados: { $done }.
frame-drawn = Sorteado
frame-done = Feito
frame-effort-title = Esforço total do último ano
frame-effort-none = Comece as entrevistas a partir desta lista, e o total vai aparecer aqui.
frame-effort = { $gear }: { $total } { $efforts }. Entrevistas usadas: { $used }.
frame-effort-error = Erro padrão: { $error }.
frame-effort-guessed = Pescadores de grupos ainda sem entrevista, contados pela média geral: { $count }.
frame-effort-use = Usar como esforço total
frame-effort-used = Em uso

saved = Guardado
saving = Guardando…
not-saved = Não guardado
save-failed = Este aparelho não está guardando o seu trabalho. Ele ainda está visível, mas será perdido ao fechar. Guarde-o num arquivo agora.
storage-unavailable = Este navegador não deixa o ParFish guardar nada. Pode trabalhar, mas guarde num arquivo antes de fechar.
storage-fragile = O navegador pode apagar o que guardou sem avisar. A verdadeira cópia de segurança é um arquivo guardado.
try-again = Tentar de novo
leave-unsaved-question = Há trabalho que não está guardado no aparelho nem num arquivo. Sair e perdê-lo?
leave-anyway = Perder
only-here = { $count ->
    [one] { $count } entrevista só existe neste aparelho.
   *[other] { $count } entrevistas só existem neste aparelho.
    }
all-backed-up = Todas as entrevistas estão também num arquivo guardado.
backup = Cópia de segurança
back-up-now = Guardar cópia de segurança
backup-about = O arquivo contém o projeto todo, com os nomes. Copie-o para fora deste aparelho.
save-copy = Guardar uma cópia com este projeto dentro
save-copy-about = Um só arquivo com o ParFish e o projeto. Abre em outro aparelho sem instalar nada.
share = Enviar
share-failed = Não foi possível enviar. Em vez disso, guarde uma cópia de segurança.
file-saved = Guardado como { $name }. Copie-o para fora deste aparelho.
merge = Juntar arquivos de outros tablets
merge-about = Escolha um ou vários arquivos. Nada é duplicado nem substituído, e a ordem não importa.
file-opened = { $name }: aberto como projeto separado.
file-merged = { $name }: juntado. Itens adicionados ou alterados: { $count }.
file-refused = { $name } não foi aberto, e nada do que estava guardado mudou.
file-not-a-project = Não é um projeto do ParFish.
file-empty-app = É uma cópia do ParFish sem nenhum projeto dentro.
file-cut-short = Está incompleto. Copie-o de novo a partir da origem.
file-junk = Tem outra coisa depois do fim.
file-newer = Vem de uma versão mais recente do ParFish. Abra-o com essa versão.
file-too-large = É grande demais para o ParFish.
file-damaged = Está danificado.
unreadable = { $count ->
    [one] { $count } item guardado não pode ser lido. Fica como está.
   *[other] { $count } itens guardados não podem ser lidos. Ficam como estão.
    }
export-unreadable = Guardar o que não pode ser lido
passphrase = Senha
passphrase-about = Uma senha criptografa este projeto neste aparelho e em todos os arquivos guardados a partir de agora. Se for esquecida, ninguém poderá abrir o projeto de novo.
passphrase-again = A mesma outra vez
passphrase-set = Definir a senha
passphrase-remove = Remover a senha
passphrase-differs = As duas não são iguais.
passphrase-short = Use pelo menos 8 caracteres. O melhor é usar várias palavras.
passphrase-is-set = Este projeto está criptografado.
passphrase-is-removed = Este projeto já não está criptografado.
passphrase-failed = A senha não foi alterada, porque o armazenamento não funciona.
passphrase-ask = Senha de { $name }
passphrase-wrong = Essa senha está errada.
lock-now = Bloquear agora

conflicts = Para resolver
conflicts-count = { $count ->
    [one] { $count } assunto precisa da sua decisão.
   *[other] { $count } assuntos precisam da sua decisão.
    }
conflicts-none = Nada precisa da sua decisão.
conflict-about = Isto foi alterado em dois lugares ao mesmo tempo. Escolha o que está certo em cada linha.
conflict-version = Versão { $number }
conflict-deleted = Uma versão foi eliminada. Fica na lixeira, a não ser que você a mantenha.
conflict-keep = Manter o que foi escolhido
conflict-leave-deleted = Deixar na lixeira
conflict-set-up = A configuração do projeto
repeat-title = O mesmo pescador duas vezes?
repeat-about = Se for o mesmo pescador, deixe a melhor entrevista e elimine as outras.
repeat-different = São pessoas diferentes

workshop-sea = Como funciona uma população de peixes
workshop-told = O que nos contaram
workshop-preferred = O que preferem
workshop-what-if = E se…?
workshop-choose = Escolher
workshop-full-screen = Tela inteira
workshop-take-away = Cartaz e relatório
workshop-not-ready = Este passo precisa de uma avaliação que funcione.
sea-add-boat = Juntar um barco
sea-remove-boat = Tirar um barco
sea-each-boat = Cada barco apanha
sea-all-boats = Todos juntos apanham
sea-no-boats = Sem barcos, o mar volta a encher.
sea-few-boats = Há muito peixe. Cada barco apanha bem.
sea-enough-boats = Com metade do peixe, o mar dá tudo o que pode.
sea-too-many-boats = Sobra pouco peixe para criar. Mais barcos agora apanham menos.
told-nothing = Ainda nenhuma entrevista fala do peixe que resta.
told-last-year = No ano passado
told-range = Cerca de { $middle } { $catch }. A maioria: de { $low } a { $high }.
told-state = De cada 10 peixes, quantos restam?
told-recovery = Quantos anos para voltar?
told-middle = A resposta do meio é { $middle }.
told-other = Os registos e estudos dizem de { $low } a { $high }.
told-each-figure = Uma figura são { $count } pescadores.
preferred-nothing = Ainda não se usam os cartões de nenhum pescador.
preferred-everyone = Todos
preferred-lines = Cada linha fina é um pescador. A grossa são todos juntos. No último desenho, as linhas mostram o que vale o mesmo que hoje.
preferred-catch = Mais pescado
preferred-catch-about = A satisfação dos pescadores, de metade do pescado de hoje a uma vez e meia.
preferred-work = Mais trabalho
preferred-work-about = A satisfação dos pescadores, de metade do trabalho de hoje a uma vez e meia.
preferred-map = Pescado e trabalho juntos
preferred-map-about = Uma cara para cada mistura de pescado e trabalho: alegre se é melhor do que hoje, triste se é pior.
what-if-effort = Tempo de pesca
what-if-quota = Limite de captura
what-if-closed = Zona fechada
what-if-phase = Anos para aplicar
what-if-no-quota = Sem limite de captura.
what-if-all-open = Todas as zonas estão abertas.
what-if-at-once = Tudo de uma vez.
what-if-save = Guardar como opção
what-if-saved = Já é uma opção
what-if-full = Já há quatro opções
plan-as-today = Como hoje
plan-effort = Pescar até { $time } por { $period } (hoje { $usual }).
plan-quota = Todos juntos, até { $fish } { $catch } por ano.
plan-closed = Fechar { $share } em cada 100 partes da zona.
plan-phased = Aos poucos, em { $count } anos.
plan-for-one = Para um pescador típico, por { $period }, no futuro mais provável.
plan-for-all = Para todos os pescadores, por { $period }, no futuro mais provável.
plan-today = Hoje
plan-year = Ano { $count }
plan-catch = Pescado
plan-work = Trabalho
plan-stock = Peixe no mar
plan-of-ten = { $count } em 10
plan-no-lean-years = Não há anos magros.
plan-lean-years = { $count ->
    [one] Primeiro um ano magro. Depois o pescado é igual ao de nada mudar, ou melhor.
   *[other] Primeiro { $count } anos magros. Depois o pescado é igual ao de nada mudar, ou melhor.
    }
plan-stays-lower = O pescado fica mais baixo do que sem mudança.
plan-falls-later = O pescado é bom no início, mas depois cai.
plan-risk = Em { $number } destes 10 futuros resta pouco peixe.
plan-verdict = De { $all } pescadores, { $better } ficariam melhor e { $worse } pior.
choose-none = Experimentem algumas regras e guardem até quatro.
choose-option = Opção
choose-risk = Pouco peixe: { $number } em 10
choose-verdict = { $better } ganham, { $worse } perdem
choose-hands = Mãos
choose-add-hand = Mais uma mão: { $name }
choose-agree = Aprovar
choose-again = Voltar às opções
choose-remove-question = Apagar esta opção e a sua contagem de mãos?
agreed-title = O que combinámos
agreed-on = Combinado em
agreed-monitoring = Como vamos verificar
agreed-monitoring-help = Quem vai anotar o pescado e os dias, onde, e com que frequência?
agreed-review = Voltamos a reunir em
agreed-in-conflict = O registo da reunião foi alterado em dois lugares ao mesmo tempo. Isto pode não ser o que foi acordado.
report-advice = O conselho
report-rest-in-english = O resto deste relatório está em inglês.
poster-advice = Conselho, ainda não aprovado
poster-uncertain = Ninguém conhece o futuro. Estes desenhos são a nossa melhor estimativa.
