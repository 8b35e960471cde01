# Model-translated from en.ftl, and not checked by speakers.

unit-fish = poissons
unit-baskets = paniers
unit-bunches = paquets
unit-buckets = seaux
unit-pounds = livres
unit-day = jour
unit-days = jours
unit-night = nuit
unit-nights = nuits
unit-trip = sortie
unit-trips = sorties
unit-hour = heure
unit-hours = heures
unit-week = semaine
unit-weeks = semaines
unit-month = mois
unit-months = mois
unit-lunar_month = mois lunaire
unit-lunar_months = mois lunaires
unit-year = an
unit-years = ans
unit-people = personnes
efforts-each = { $efforts } par { $each }
some-efforts = { $amount } { $unit }
your-main-gear = votre engin principal
some-months = { $count ->
    [one] { $amount } mois
   *[other] { $amount } mois
    }
some-years = { $count ->
    [one] { $amount } an
   *[other] { $amount } ans
    }

q-consent = Nous voulons vous poser des questions sur votre pêche, pour aider la communauté à décider combien pêcher. Cela prend moins d'une heure. Votre nom ne sera dans aucun rapport. Vous pouvez sauter n'importe quelle question, arrêter à tout moment, ou nous demander d'effacer vos réponses. Acceptez-vous de participer ?
label-consent = Accepte de participer
help-consent = Lisez tout à voix haute. Continuez seulement si le pêcheur accepte clairement.
choice-consent-yes = Oui, j'accepte
choice-consent-no = Non
declined = Remerciez le pêcheur. Il n'y a plus de questions, et aucune réponse ne sera utilisée.

q-name = Qui, où et quand ?
label-name = Nom du pêcheur
help-name = Le nom évite d'interroger deux fois le même pêcheur. Les rapports ne montrent qu'un code. Vous pouvez laisser vide.
label-site = Site
label-date = Date
label-round = Tour
label-interviewer = Enquêteur

q-parts = Quelles parties allez-vous faire aujourd'hui ?
label-parts = Parties faites
help-parts = Si le temps manque, faites une moitié maintenant. Vous pourrez revenir à cet écran et ajouter l'autre.
choice-parts-both = Tout l'entretien
choice-parts-stock = Seulement les prises et le stock
choice-parts-preferences = Seulement les préférences et les cartes

q-years_fishing = Depuis combien d'années faites-vous la pêche ?
label-years_fishing = Années de pêche
help-years_fishing = Si le pêcheur hésite, demandez ce qui se passait à ses débuts : une élection, une grosse tempête, un mariage.

q-main_gear = Quel engin de pêche utilisez-vous le plus et connaissez-vous le mieux ?
label-main_gear = Engin principal
help-main_gear = Seulement les engins de cette pêcherie. Les questions suivantes portent sur cet engin.

q-sets = Avec { $gear }, combien de poses ou de levées faites-vous d'habitude par { $effort } ?
label-sets = Poses ou levées par { $effort }
help-sets = Par exemple, le nombre de casiers levés ou de filets posés. Passez si l'engin ne se pose pas et ne se lève pas.

q-usual_effort = D'habitude, combien de temps pêchez-vous par { $period } avec { $gear } ? Comptez en { $efforts }.
label-usual_effort = D'habitude, { $efforts } par { $period }
help-usual_effort = Comptez seulement cette pêcherie. Plus loin, les cartes partent de cette réponse.

q-effort_last_year = Ces douze derniers mois, combien de temps avez-vous vraiment pêché avec { $gear } ? Comptez en { $efforts }.
label-effort_last_year = Total des { $efforts } sur les douze derniers mois
help-effort_last_year = Passez les saisons en revue ensemble, et enlevez le temps perdu à cause de la météo, de la maladie ou d'un autre travail.

q-cpue_now = Avec { $gear }, combien de { $catch } prenez-vous d'habitude par { $effort } ?
label-cpue_now = Prise habituelle par { $effort }
help-cpue_now = Comptez toute la prise, même ce qui est mangé ou donné. Parlez d'une bonne prise et d'une mauvaise, puis fixez la prise habituelle.

q-category_catch = Dans cette prise habituelle avec { $gear }, combien de { $catch } y a-t-il de chaque sorte ?
label-category_catch = Prise : { $first }
help-category_catch = Le total des sortes doit faire à peu près la prise habituelle.

q-trend = Ces dernières années, votre prise par { $effort } a-t-elle baissé, est-elle restée pareille, ou a-t-elle augmenté ?
label-trend = Changement de la prise
help-trend = Ne comptez pas les changements dus à un nouvel engin, un nouveau bateau ou de nouvelles zones.
choice-trend-declining = Elle a baissé
choice-trend-same = Elle est à peu près pareille
choice-trend-increasing = Elle a augmenté

q-cpue_last_year = L'an dernier à la même époque, combien de { $catch } preniez-vous d'habitude par { $effort } ?
label-cpue_last_year = Prise par { $effort } l'an dernier
help-cpue_last_year = Il y a un an seulement, à la même saison, avec le même engin. Pas autrefois.

q-unfished_low = Imaginez une zone de pêche comme la vôtre, où personne n'a jamais pêché. Combien de { $catch } y prendriez-vous par { $effort } ?
label-unfished_low = Zone jamais pêchée, au moins
label-unfished_high = Zone jamais pêchée, au plus
help-unfished_low = C'est une zone aussi bonne que celle d'aujourd'hui, pas une zone délaissée parce qu'elle est pauvre. Les deux nombres doivent dépasser la prise actuelle.

q-recovery_years = Si toute la pêche s'arrêtait demain, combien de temps faudrait-il pour qu'il y ait autant de poissons qu'au temps où personne n'avait encore pêché ?
label-recovery_years = Temps pour se refaire
help-recovery_years = Pensez à toute la zone de pêche, pas à un seul coin où les poissons arrivent d'à côté. Vérifiez l'unité : mois ou années.

q-amount_of_fishing = Pour le poisson qu'il y a, est-ce qu'on pêche trop, juste ce qu'il faut, ou est-ce qu'on peut pêcher plus ?
label-amount_of_fishing = Niveau de pêche
help-amount_of_fishing = Demandez l'avis du pêcheur lui-même. Il n'y a pas de bonne ou de mauvaise réponse.
choice-amount_of_fishing-could_be_greater = On peut pêcher plus
choice-amount_of_fishing-just_right = Juste ce qu'il faut
choice-amount_of_fishing-too_much = Trop

q-least_cpue = Jusqu'à quelle quantité votre prise habituelle par { $effort } pourrait-elle descendre avant que vous partiez faire un autre travail ?
label-least_cpue = Prise minimale par { $effort }
help-least_cpue = Mettez 0 si le pêcheur n'a pas d'autre travail possible.

q-least_catch = Jusqu'à quelle quantité votre prise totale par { $period } pourrait-elle descendre avant que vous partiez faire un autre travail ?
label-least_catch = Prise minimale par { $period }
help-least_catch = C'est le total de toutes les prises par { $period }. Mettez 0 si le pêcheur n'a pas d'autre travail possible.

q-most_cpue = Avec le bateau et les engins que vous avez, quelle est la plus grosse prise que vous pourriez embarquer et transporter par { $effort } ?
label-most_cpue = Prise maximale par { $effort }
help-most_cpue = Pensez à la place dans le bateau, à la glace et aux bras pour porter. Une réponse approximative suffit.

q-most_sets = Avec { $gear }, combien de poses ou de levées pourriez-vous faire au maximum par { $effort } ?
label-most_sets = Maximum de poses ou de levées par { $effort }
help-most_sets = Passez si l'engin ne se pose pas et ne se lève pas.

q-most_effort = Au grand maximum, combien de temps pourriez-vous pêcher par { $period } avec { $gear } ? Comptez en { $efforts }.
label-most_effort = Au maximum, { $efforts } par { $period }
help-most_effort = Pensez à la météo, aux marées, à la lune et aux jours de repos.

q-other_gears = Quels autres engins utilisez-vous pour cette pêche ?
label-other_gears = Autres engins
help-other_gears = Touchez chaque engin que le pêcheur utilise, ou aucun. Quelques questions suivent pour chacun.

q-household = Combien de personnes vivent dans votre foyer, en vous comptant ?
label-household = Personnes dans le foyer
help-household = Comptez tous ceux qui dépendent du revenu du foyer.

q-income_share = Quelle part de l'argent de votre foyer vient de vos prises dans cette pêche ?
label-income_share = Part du revenu
help-income_share = La moitié, c'est 50 ; le quart, 25. Partager dix cailloux peut aider : chaque caillou vaut 10.

q-bank_interest = Si vous gardez des économies à la banque, quel intérêt vous paie-t-elle par an ?
label-bank_interest = Intérêt de la banque
help-bank_interest = Beaucoup de pêcheurs n'ont pas de compte, ou ne savent pas. Dans ce cas, continuez.

q-delay_months = Deux groupes d'épargne vous demandent la même cotisation. L'un paie tout de suite. L'autre paie un cinquième de plus, mais il faut attendre. Lequel choisiriez-vous ?
label-delay_months = Attente la plus longue pour un cinquième de plus
help-delay_months = Parlez d'un système d'épargne que le pêcheur connaît, comme la tontine, qui verse environ un mois de gains. Les deux groupes sont aussi sûrs l'un que l'autre. L'attente change après chaque réponse.
choice-savings-now = Recevoir 5 pièces maintenant
choice-savings-later = Attendre { $wait } et recevoir 6 pièces
choice-savings-either = Ne peut pas choisir
savings-found = Le pêcheur attendrait jusqu'à environ { $wait } pour un cinquième de plus.

q-cards = Qu'est-ce que vous préférez avoir, par { $period } ?
label-cards = Ordre des cartes
help-cards = Quatre poissons et quatre bateaux, c'est la prise et le travail actuels. Demandez au pêcheur d'imaginer que la météo ne gêne pas. Si les deux se valent, touchez l'une ou l'autre ; il pourra le dire plus tard.
card-amounts = { $fish } { $catch } en { $time }
card-shares = { $fish } de la prise actuelle, pour { $time } du travail actuel
card-today = Comme maintenant
card-name = Carte { $letter }
cards-left = { $count ->
    [one] Encore environ { $count } choix
   *[other] Encore environ { $count } choix
    }
cards-done = Toutes les cartes sont classées.
cards-again = Recommencer les choix
cards-again-question = Supprimer tous les choix du pêcheur entre les cartes ?

q-order = Voici les cartes, de la meilleure à la moins bonne. Cet ordre est-il le bon ?
help-order = Déplacez toute carte que le pêcheur veut ailleurs. Un pêcheur peut même préférer plus de travail pour la même prise ; demandez pourquoi, et écrivez une note.
order-overruled = Au-dessus de la carte { $letter }, qui donne au moins autant de prise sans plus de travail.
move-up = Monter { $name }
move-down = Descendre { $name }

q-gap = Vous avez choisi la première plutôt que la deuxième. À quel point la préférez-vous ?
label-gap = Écart entre les cartes { $first }
help-gap = Si le pêcheur préfère maintenant la deuxième, revenez à l'ordre des cartes et déplacez-la.
choice-gap-0 = Ça m'est égal
choice-gap-1 = Un peu
choice-gap-2 = Nettement
choice-gap-3 = Beaucoup
choice-gap-4 = Énormément

q-category_order = Quelles sortes de prises ont le plus de valeur pour vous ? Mettez la meilleure en premier.
label-category_order = Ordre des sortes de prises
help-category_order = Comparez la même quantité de chaque sorte.
category-order-keep = Cet ordre est le bon
q-category_gap = Vous avez mis { $first } avant { $second }. À quel point préférez-vous la première sorte ?
label-category_gap = Écart entre { $first } et { $second }
help-category_gap = Comparez la même quantité de chaque sorte.

back = Retour
next = Suivant
skip = Passer
undo = Revenir en arrière
pause = Pause
finish = Terminer
does-not-know = Ne sait pas
skipped = Question passée
not-answered = Sans réponse
note = Note
for-the-interviewer = Pour l'enquêteur
question-number = Question { $number }
progress = Avancement
choose-unit = Unité
go-to-review = Vérifier
practice-banner = Entraînement : rien n'est enregistré.
interview-not-here = Cet entretien n'est pas dans le projet ouvert, ou il est dans la corbeille.
number-unreadable = « { $text } » n'est pas un nombre. C'est gardé, mais inutilisable tant que ce n'est pas corrigé.
number-out-of-range = « { $text } » ne peut pas être juste : c'est en dessous de zéro, ou beaucoup trop grand ou trop petit.
number-ambiguous = Que veut dire « { $text } » ?

review-title = Avant que le pêcheur parte
review-implies = Ce que disent les réponses
review-read-out = Lisez ceci au pêcheur, et demandez si cela lui semble juste.
review-before = Avant toute pêche
review-now = Maintenant
review-state = Sur 10 poissons qu'il y avait quand personne n'avait encore pêché, il en reste environ { $left }.
review-recovery = Si toute la pêche s'arrêtait, ils seraient de retour dans environ { $wait }.
review-overfished = Il en reste si peu que pêcher moins pourrait, avec le temps, donner plus de prises.
review-not-overfished = Il en reste assez pour que le poisson se renouvelle bien.
review-trade = Pour pêcher { $time } de plus par { $period }, vous voudriez au moins { $fish } { $catch } de plus.
review-no-trade = Pêcher plus ne vous dérangerait pas, même sans prendre plus.
review-wait = Vous attendriez jusqu'à environ { $wait } pour recevoir un cinquième de plus.
review-doubts = À vérifier avec le pêcheur
review-no-doubts = Rien ne semble faux.
review-answers = Toutes les réponses
mend = Corriger
confirm = Laisser ainsi
confirmed = Vérifié
doubt-unreadable = Ceci ne se lit pas comme un nombre.
doubt-more-than-fits = C'est plus que ce qui tient dans ce temps : { $against } au maximum.
doubt-too-large = C'est plus que { $against }, ce qui est difficile à croire.
doubt-outlier = Les autres pêcheurs disent environ { $against }. Y a-t-il un zéro en trop ou en moins, ou une autre unité ?
doubt-trend = Comparé à maintenant ({ $against }), cela va dans le sens contraire du changement décrit par le pêcheur.
doubt-far-from-today = C'est très loin du chiffre actuel ({ $against }).
doubt-least-above-today = C'est plus que le chiffre actuel ({ $against }), et pourtant le pêcheur pêche encore.
doubt-most-below-today = C'est moins que d'habitude ({ $against }).
doubt-far-from-usual-year = La pêche habituelle du pêcheur ferait environ { $against } en un an.
doubt-categories-differ = Le total des sortes de prises fait { $against }.
doubt-needed = Sans réponse au-dessus de zéro ici, l'entretien ne dit rien sur le stock.
doubt-range-reversed = Le minimum dépasse le maximum.
doubt-already-recovered = Une zone jamais pêchée devrait donner nettement plus que la prise actuelle. Tel quel, l'entretien ne dit rien sur le stock.
doubt-recovery-too-fast = Le poisson ne peut pas se refaire aussi vite. Le pêcheur pensait-il aux poissons qui arrivent d'à côté ?
doubt-change-too-large = Le changement en un an ne va pas avec le temps qu'il faut au poisson pour se refaire.
doubt-not-ranked = Les cartes ne sont pas encore classées, donc l'entretien ne dit rien sur les préférences.
doubt-gap-missing = Cet écart n'a pas de réponse. Il faut les 16 pour les préférences.
doubt-flat = Les réponses ne montrent aucun goût pour plus de prise ni pour moins de travail ; elles ne peuvent donc pas servir de préférences.

tagline = Le savoir des pêcheurs, transformé en conseils pour savoir combien pêcher.
language = Langue
home = Accueil
way-interview = Interroger
way-interview-about = Demandez aux pêcheurs ce qu'ils savent et ce qu'ils préfèrent.
way-assess = Évaluer
way-assess-about = Pesez les informations et recevez des conseils.
way-workshop = Atelier
way-workshop-about = Montrez les choix en réunion, et mettez-vous d'accord sur une règle.
open-example = Ouvrir l'exemple
new-fishery = Nouvelle pêcherie
open-file = Ouvrir un fichier
start-hint = Commencez par l'exemple, créez une pêcherie, ou ouvrez un fichier de votre équipe.
no-project = Aucune pêcherie n'est ouverte
projects = Pêcheries sur cet appareil
project-open = Ouverte en ce moment
unnamed = Pêcherie sans nom
simulated = Données simulées
locked = Verrouillée
project-unreadable = Enregistré par une version plus récente, ou abîmé. Le projet est gardé tel quel.
translation-notice = Les traductions ont été faites par un modèle d'IA et n'ont pas été vérifiées par des locuteurs.
credit = Une réalisation indépendante de la méthode de Medley (2003). Rien ne sort de cet appareil, sauf si vous enregistrez ou partagez un fichier.
please-wait = Veuillez patienter…
cancel = Annuler
close = Fermer
open = Ouvrir

interviews = Entretiens
new-interview = Nouvel entretien
practice = S'entraîner
paper-form = Saisir depuis le papier
paper-ranking = 17 lettres, la meilleure en premier
paper-ranking-wrong = Chaque lettre de A à Q doit y être une fois.
paper-gaps = Écarts, de 0 à 4
print-sheets = Imprimer les fiches et les cartes
print = Imprimer
print-questions = Fiche de questions
print-cards = Cartes
print-card-hint = Un poisson, c'est un quart de la prise habituelle du pêcheur par { $period }. Un bateau, c'est un quart de son temps de pêche habituel, en { $efforts }.
print-savings-hint = Proposez une attente de 24 mois. Doublez-la tant que le pêcheur accepte ; puis essayez le milieu entre la plus longue attente acceptée et la plus courte refusée, jusqu'à ce qu'elles soient proches. Notez le milieu.
search = Chercher par nom, code ou site
show-more = Voir plus
interviews-none = Pas encore d'entretien. Entraînez-vous une fois, puis commencez le premier.
interviews-count = { $count ->
    [one] { $count } entretien
   *[other] { $count } entretiens
    }
interviews-full = Ce projet a atteint le nombre maximum d'entretiens.
status-finished = Terminé
status-paused = En pause : touchez pour continuer
status-declined = Refus
status-conflict = En conflit
delete = Supprimer
delete-named = Supprimer { $name }
moved-to-bin = Mis à la corbeille.
bin = Corbeille
bin-empty = La corbeille est vide. Les entretiens supprimés restent ici jusqu'à ce qu'ils soient restaurés ou effacés.
restore = Restaurer
erase = Effacer pour toujours
erase-question = Effacer { $name } pour toujours ? On ne peut pas revenir en arrière. L'entretien sera aussi effacé de toute copie fusionnée avec celle-ci. Les fichiers enregistrés avant le contiennent encore : supprimez-les aussi.
erase-project-question = Effacer { $name } et tous ses entretiens de cet appareil ? On ne peut pas revenir en arrière.

fishers = Pêcheurs
frame-intro = Listez tous les pêcheurs. ParFish tire ensuite au sort qui interroger, et calcule l'effort de toute la pêcherie d'après leurs réponses.
frame-paste = Un pêcheur par ligne : nom, site, engin principal
frame-add = Ajouter à la liste
frame-added = Ajoutés : { $added }. Déjà sur la liste : { $known }.
frame-draw-title = Qui interroger
frame-size = Combien
frame-strata = Comment tirer au sort
strata-none = Au hasard parmi tous
strata-site = En proportion par site
strata-gear = En proportion par engin
frame-draw = Tirer au sort
frame-redraw-question = Remplacer les pêcheurs déjà tirés au sort ?
frame-progress = Sur la liste : { $listed }. Tirés au sort : { $drawn }. Parmi eux, interrogés : { $done }.
frame-drawn = Tiré au sort
frame-done = Fait
frame-effort-title = Effort total sur les douze derniers mois
frame-effort-none = Commencez les entretiens depuis cette liste, et le total apparaîtra ici.
frame-effort = { $gear } : { $total } { $efforts }. Entretiens utilisés : { $used }.
frame-effort-error = Erreur type : { $error }.
frame-effort-guessed = Pêcheurs des groupes encore sans entretien, comptés à la moyenne générale : { $count }.
frame-effort-use = Utiliser comme effort total
frame-effort-used = Utilisé

saved = Enregistré
saving = Enregistrement…
not-saved = Non enregistré
save-failed = Cet appareil n'enregistre pas votre travail. Il est encore à l'écran, mais sera perdu à la fermeture. Enregistrez-le dans un fichier maintenant.
storage-unavailable = Ce navigateur ne laisse ParFish rien enregistrer. Vous pouvez travailler, mais enregistrez un fichier avant de fermer.
storage-fragile = Le navigateur peut vider sa mémoire sans prévenir. La vraie sauvegarde, c'est un fichier enregistré.
try-again = Réessayer
leave-unsaved-question = Une partie du travail n'est ni sur l'appareil ni dans un fichier. Quitter et la perdre ?
leave-anyway = La perdre
only-here = { $count ->
    [one] { $count } entretien n'existe que sur cet appareil.
   *[other] { $count } entretiens n'existent que sur cet appareil.
    }
all-backed-up = Chaque entretien est aussi dans un fichier enregistré.
backup = Sauvegarde
back-up-now = Enregistrer une sauvegarde
backup-about = Le fichier contient tout le projet, avec les noms. Copiez-le hors de cet appareil.
save-copy = Enregistrer une copie avec ce projet dedans
save-copy-about = Un seul fichier qui contient ParFish et le projet. Il s'ouvre sur un autre appareil sans rien installer.
share = Partager
share-failed = Le partage n'a pas marché. Enregistrez plutôt une sauvegarde.
file-saved = Enregistré sous { $name }. Copiez-le hors de cet appareil.
merge = Ajouter les fichiers d'autres tablettes
merge-about = Choisissez un ou plusieurs fichiers. Rien n'est mis en double ni écrasé, et l'ordre ne compte pas.
file-opened = { $name } : ouvert comme projet séparé.
file-merged = { $name } : fusionné. Fiches ajoutées ou modifiées : { $count }.
file-refused = { $name } n'a pas été ouvert, et rien de ce qui est enregistré n'a changé.
file-not-a-project = Ce n'est pas un projet ParFish.
file-empty-app = C'est une copie de ParFish sans projet dedans.
file-cut-short = Il est incomplet. Copiez-le de nouveau depuis sa source.
file-junk = Il contient autre chose après sa fin.
file-newer = Il vient d'une version plus récente de ParFish. Ouvrez-le avec cette version-là.
file-too-large = Il est trop gros pour ParFish.
file-damaged = Il est abîmé.
unreadable = { $count ->
    [one] { $count } fiche enregistrée est illisible. Elle est gardée telle quelle.
   *[other] { $count } fiches enregistrées sont illisibles. Elles sont gardées telles quelles.
    }
export-unreadable = Enregistrer ce qui est illisible
passphrase = Mot de passe
passphrase-about = Un mot de passe chiffre ce projet sur cet appareil et dans chaque fichier enregistré à partir de maintenant. S'il est oublié, personne ne pourra plus ouvrir le projet.
passphrase-again = Le même encore une fois
passphrase-set = Mettre le mot de passe
passphrase-remove = Enlever le mot de passe
passphrase-differs = Les deux ne sont pas pareils.
passphrase-short = Mettez au moins 8 caractères. Le mieux, c'est plusieurs mots.
passphrase-is-set = Ce projet est chiffré.
passphrase-is-removed = Ce projet n'est plus chiffré.
passphrase-failed = Le mot de passe n'a pas été changé, car l'enregistrement ne marche pas.
passphrase-ask = Mot de passe pour { $name }
passphrase-wrong = Ce mot de passe est faux.
lock-now = Verrouiller maintenant

conflicts = À régler
conflicts-count = { $count ->
    [one] { $count } point attend votre décision.
   *[other] { $count } points attendent votre décision.
    }
conflicts-none = Rien n'attend votre décision.
conflict-about = Ceci a été modifié à deux endroits en même temps. Choisissez ce qui est juste à chaque ligne.
conflict-version = Version { $number }
conflict-deleted = Une version a été supprimée. Elle reste dans la corbeille, sauf si vous la gardez.
conflict-keep = Garder ce qui est choisi
conflict-leave-deleted = Laisser dans la corbeille
conflict-set-up = Les réglages du projet
repeat-title = Le même pêcheur deux fois ?
repeat-about = Si c'est le même pêcheur, gardez le meilleur entretien et supprimez les autres.
repeat-different = Ce sont des personnes différentes

workshop-sea = Comment vit un stock de poissons
workshop-told = Ce que vous nous avez dit
workshop-preferred = Ce que vous préférez
workshop-what-if = Et si ?
workshop-choose = Choisir
workshop-full-screen = Plein écran
workshop-take-away = Affiche et rapport
workshop-not-ready = Cette étape demande une évaluation qui aboutit.
sea-add-boat = Ajouter un bateau
sea-remove-boat = Retirer un bateau
sea-each-boat = Chaque bateau prend
sea-all-boats = Tous ensemble prennent
sea-no-boats = Sans bateaux, la mer se remplit de nouveau.
sea-few-boats = Il y a beaucoup de poissons. Chaque bateau pêche bien.
sea-enough-boats = Avec la moitié des poissons, la mer donne tout ce qu'elle peut.
sea-too-many-boats = Trop peu de poissons se reproduisent. Plus de bateaux prennent moins.
told-nothing = Aucun entretien ne renseigne encore sur le stock.
told-last-year = L'an dernier
told-range = Environ { $middle } { $catch }. La plupart : de { $low } à { $high }.
told-state = Sur 10 poissons, combien en reste-t-il ?
told-recovery = Combien d'années pour revenir ?
told-middle = La réponse du milieu est { $middle }.
told-other = Les relevés disent de { $low } à { $high }.
told-each-figure = Un personnage vaut { $count } pêcheurs.
preferred-nothing = Les cartes d'aucun pêcheur ne sont encore utilisées.
preferred-everyone = Tout le monde
preferred-lines = Chaque trait fin est un pêcheur. Le trait épais, c'est tout le monde. Sur le dernier dessin, les traits montrent ce qui vaut aujourd'hui.
preferred-catch = Plus de prises
preferred-catch-about = La satisfaction des pêcheurs, de la moitié des prises d'aujourd'hui à une fois et demie.
preferred-work = Plus de travail
preferred-work-about = La satisfaction des pêcheurs, de la moitié du travail d'aujourd'hui à une fois et demie.
preferred-map = Prises et travail ensemble
preferred-map-about = Un visage pour chaque mélange de prises et de travail : content si c'est mieux qu'aujourd'hui, triste si c'est pire.
what-if-effort = Temps de pêche
what-if-quota = Limite des prises
what-if-closed = Zone fermée
what-if-phase = Années de mise en place
what-if-no-quota = Pas de limite des prises.
what-if-all-open = Toutes les zones sont ouvertes.
what-if-at-once = Tout d'un coup.
what-if-save = Garder comme option
what-if-saved = C'est déjà une option
what-if-full = Quatre options sont gardées
plan-as-today = Comme aujourd'hui
plan-effort = Pêcher jusqu'à { $time } par { $period } (aujourd'hui { $usual }).
plan-quota = Tous ensemble, au plus { $fish } { $catch } par an.
plan-closed = Fermer { $share } parts sur 100 de la zone.
plan-phased = Petit à petit, sur { $count } ans.
plan-for-one = Pour un pêcheur type, par { $period }, dans l'avenir le plus probable.
plan-for-all = Pour tous les pêcheurs, par { $period }, dans l'avenir le plus probable.
plan-today = Aujourd'hui
plan-year = Année { $count }
plan-catch = Prises
plan-work = Travail
plan-stock = Poissons en mer
plan-of-ten = { $count } sur 10
plan-no-lean-years = Il n'y a pas d'années maigres.
plan-lean-years = { $count ->
    [one] D'abord une année maigre. Puis les prises valent celles sans changement, ou plus.
   *[other] D'abord { $count } années maigres. Puis les prises valent celles sans changement, ou plus.
    }
plan-stays-lower = Les prises restent plus basses que sans changement.
plan-falls-later = Les prises sont bonnes d'abord, mais baissent ensuite.
plan-risk = Dans { $number } de ces 10 avenirs, il reste trop peu de poissons.
plan-verdict = Sur { $all } pêcheurs, { $better } y gagneraient et { $worse } y perdraient.
choose-none = Essayez des règles, et gardez-en jusqu'à quatre.
choose-option = Option
choose-risk = Trop peu : { $number } sur 10
choose-verdict = { $better } gagnent, { $worse } perdent
choose-hands = Mains levées
choose-add-hand = Une main de plus : { $name }
choose-agree = Adopter
choose-again = Revenir aux options
choose-remove-question = Supprimer cette option et son compte de mains ?
agreed-title = Ce que nous avons décidé
agreed-on = Décidé le
agreed-monitoring = Comment nous vérifierons
agreed-monitoring-help = Qui notera les prises et les jours, où, et à quel rythme ?
agreed-review = Prochaine réunion le
agreed-in-conflict = Le compte rendu de la réunion a été modifié à deux endroits à la fois. Ce n'est peut-être pas ce qui a été convenu.
report-advice = L'avis
report-rest-in-english = La suite de ce rapport est en anglais.
poster-advice = Avis, pas encore adopté
poster-uncertain = Nul ne connaît l'avenir. Ces images sont notre meilleure estimation.
