# Every message may use the fishery's units: $catch ("kg"), $effort ("day"), $efforts ("days") and
# $period ("month"). Questions may also use $gear. Only $count selects a plural form.

## Common units. A unit that is not here is shown as the project wrote it.

unit-fish = fish
unit-baskets = baskets
unit-bunches = bunches
unit-buckets = buckets
unit-pounds = pounds
unit-day = day
unit-days = days
unit-night = night
unit-nights = nights
unit-trip = trip
unit-trips = trips
unit-hour = hour
unit-hours = hours
unit-week = week
unit-weeks = weeks
unit-month = month
unit-months = months
unit-lunar_month = lunar month
unit-lunar_months = lunar months
unit-year = year
unit-years = years
unit-people = people
efforts-each = { $efforts } each { $each }
some-efforts = { $amount } { $unit }
your-main-gear = your main gear
some-months = { $count ->
    [one] { $amount } month
   *[other] { $amount } months
    }
some-years = { $count ->
    [one] { $amount } year
   *[other] { $amount } years
    }

## Questions (q), their short names (label), and help for the interviewer

q-consent = We would like to ask about your fishing, to help the community decide how much to fish. It takes under an hour. Your name will not appear in any report. You may skip any question, stop at any time, or ask us to erase your answers. Do you agree to take part?
label-consent = Agrees to take part
help-consent = Read this out in full. Go on only if the fisher clearly agrees.
choice-consent-yes = Yes, I agree
choice-consent-no = No
declined = Thank the fisher. Nothing more is asked, and no answers will be used.

q-name = Who, where and when?
label-name = Fisher's name
help-name = The name helps you to avoid asking the same fisher twice. Reports show only a code. You may leave it empty.
label-site = Site
label-date = Date
label-round = Round
label-interviewer = Interviewer

q-parts = Which parts will you ask today?
label-parts = Parts asked
help-parts = If time is short, take one half now. You can come back to this screen later and add the other.
choice-parts-both = The whole interview
choice-parts-stock = Only catches and the stock
choice-parts-preferences = Only preferences and the cards

q-years_fishing = How many years have you been a fisher?
label-years_fishing = Years fishing
help-years_fishing = If the fisher is unsure, ask what was happening when they began: an election, a big storm, a wedding.

q-main_gear = Which gear do you use most and know best?
label-main_gear = Main gear
help-main_gear = Only gears used in this fishery. The next questions are about this gear.

q-sets = With { $gear }, how many sets or hauls do you usually make in one { $effort }?
label-sets = Sets or hauls in one { $effort }
help-sets = For example, the number of traps hauled or nets set. Skip this if the gear is not set and hauled.

q-usual_effort = In a usual { $period }, how many { $efforts } do you fish with { $gear }?
label-usual_effort = Usual { $efforts } in one { $period }
help-usual_effort = Count this fishery only. The cards later start from this answer.

q-effort_last_year = Over the last twelve months, how many { $efforts } did you really fish with { $gear }?
label-effort_last_year = Total { $efforts } last year
help-effort_last_year = Go through the seasons together, and take off time lost to weather, illness or other work.

q-cpue_now = With { $gear }, how many { $catch } do you usually catch in one { $effort }?
label-cpue_now = Usual catch in one { $effort }
help-cpue_now = Count everything caught, also what is eaten or given away. Ask about a good catch and a poor one, then settle on the usual.

q-category_catch = Of that usual catch with { $gear }, how many { $catch } are of each kind?
label-category_catch = Catch of { $first }
help-category_catch = The kinds should add up to about the usual catch.

q-trend = In the last few years, has your catch in one { $effort } gone down, stayed the same, or gone up?
label-trend = Change in the catch
help-trend = Leave out changes that came from new gear, a new boat or new grounds.
choice-trend-declining = Gone down
choice-trend-same = Stayed about the same
choice-trend-increasing = Gone up

q-cpue_last_year = At this time last year, how many { $catch } did you usually catch in one { $effort }?
label-cpue_last_year = Catch in one { $effort } last year
help-cpue_last_year = Just one year ago, in the same season, with the same gear. Not the old days.

q-unfished_low = Think of a ground like yours where nobody has ever fished. How many { $catch } would you catch there in one { $effort }?
label-unfished_low = On an unfished ground, at least
label-unfished_high = On an unfished ground, at most
help-unfished_low = It is as good a ground as today's, not one that is left alone because it is poor. Both numbers should be above today's catch.

q-recovery_years = If all fishing stopped tomorrow, how long until the fish were back as they were before anyone fished?
label-recovery_years = Time to recover
help-recovery_years = Think of the whole fishing ground, not one spot that fish swim into from nearby. Check the unit: months or years.

q-amount_of_fishing = For the fish that there are, is there too much fishing, the right amount, or room for more?
label-amount_of_fishing = Amount of fishing
help-amount_of_fishing = Ask for the fisher's own view. There is no right answer.
choice-amount_of_fishing-could_be_greater = Room for more
choice-amount_of_fishing-just_right = The right amount
choice-amount_of_fishing-too_much = Too much

q-least_cpue = How low could your usual catch in one { $effort } fall before you would leave for other work?
label-least_cpue = Least catch in one { $effort }
help-least_cpue = Enter 0 if the fisher has no other work to go to.

q-least_catch = How low could your catch in a whole { $period } fall before you would leave for other work?
label-least_catch = Least catch in one { $period }
help-least_catch = This is the total for the whole { $period }. Enter 0 if the fisher has no other work to go to.

q-most_cpue = With the boat and gear that you have, what is the largest catch that you could handle in one { $effort }?
label-most_cpue = Most catch in one { $effort }
help-most_cpue = Think of room in the boat, ice, and hands to carry it. A rough answer is enough.

q-most_sets = With { $gear }, what is the most sets or hauls that you could make in one { $effort }?
label-most_sets = Most sets or hauls in one { $effort }
help-most_sets = Skip this if the gear is not set and hauled.

q-most_effort = At the very most, how many { $efforts } could you fish with { $gear } in one { $period }?
label-most_effort = Most { $efforts } in one { $period }
help-most_effort = Think of weather, tides, the moon and days of rest.

q-other_gears = Which other gears do you use in this fishery?
label-other_gears = Other gears
help-other_gears = Tap each one that the fisher uses, or none. A few questions follow about each.

q-household = How many people live in your household, counting yourself?
label-household = People in the household
help-household = Count everyone who depends on the household's income.

q-income_share = What share of your household's income comes from your catch in this fishery?
label-income_share = Share of income
help-income_share = A half is 50, a quarter is 25. It can help to share out ten stones; each stone is 10.

q-bank_interest = If you keep savings in a bank, what interest does it pay in a year?
label-bank_interest = Bank interest
help-bank_interest = Many fishers have no account, or do not know. Then move on.

q-delay_months = Two savings groups ask the same of you. One pays out now. The other pays a fifth more, but you must wait. Which would you join?
label-delay_months = Longest wait for a fifth more
help-delay_months = Speak of a savings scheme that the fisher knows, paying about a month's earnings. Both groups are equally safe. The wait changes after each answer.
choice-savings-now = Get 5 coins now
choice-savings-later = Wait { $wait } and get 6 coins
choice-savings-either = Cannot choose
savings-found = The fisher would wait up to about { $wait } for a fifth more.

q-cards = Which would you rather have in one { $period }?
label-cards = Order of the cards
help-cards = Four fish and four boats are today's catch and work. Ask the fisher to imagine that weather is no obstacle. If both seem equal, tap either; the fisher can say so later.
card-amounts = { $fish } { $catch } in { $time }
card-shares = { $fish } of today's catch, for { $time } of today's work
card-today = As today
card-name = Card { $letter }
cards-left = { $count ->
    [one] About { $count } choice to go
   *[other] About { $count } choices to go
    }
cards-done = All the cards are in order.
cards-again = Start the choices again
cards-again-question = Delete all of the fisher's choices between the cards?

q-order = Here are the cards, from best to worst. Is this order right?
help-order = Move any card that the fisher wants elsewhere. A fisher may even prefer more work for the same catch; ask why, and write a note.
order-overruled = Above card { $letter }, which gives at least as much catch for no more work.
move-up = Move { $name } up
move-down = Move { $name } down

q-gap = You chose the first over the second. How much do you prefer it?
label-gap = Gap between cards { $first }
help-gap = If the fisher now prefers the second, go back to the order of the cards and move it.
choice-gap-0 = I do not mind
choice-gap-1 = A little
choice-gap-2 = Clearly
choice-gap-3 = Strongly
choice-gap-4 = Very strongly

q-category_order = Which kinds of catch do you value most? Put the best first.
label-category_order = Order of the kinds of catch
help-category_order = Compare the same amount of each kind.
category-order-keep = This order is right
q-category_gap = You put { $first } before { $second }. How much do you prefer it?
label-category_gap = Gap between { $first } and { $second }
help-category_gap = Compare the same amount of each kind.

## Moving through an interview

back = Back
next = Next
skip = Skip
undo = Undo
pause = Pause
finish = Finish
does-not-know = Does not know
skipped = Skipped
not-answered = Not answered
note = Note
for-the-interviewer = For the interviewer
question-number = Question { $number }
progress = Progress
choose-unit = Unit
go-to-review = Check
practice-banner = Practice: nothing is stored.
interview-not-here = This interview is not in the open project, or it is in the bin.
number-unreadable = "{ $text }" is not a number. It is kept, but cannot be used until it is mended.
number-out-of-range = "{ $text }" cannot be right: it is below zero, or far too large or too small.
number-ambiguous = Which does "{ $text }" mean?

## Before the fisher leaves

review-title = Before the fisher leaves
review-implies = What the answers say
review-read-out = Read this to the fisher, and ask if it sounds right.
review-before = Before anyone fished
review-now = Now
review-state = Of every 10 fish that there were before anyone fished, about { $left } are left.
review-recovery = If all fishing stopped, they would be back in about { $wait }.
review-overfished = With so few left, less fishing could in time bring more catch.
review-not-overfished = Enough are left for the stock to renew itself well.
review-trade = To fish { $time } more each { $period }, you would want at least { $fish } { $catch } more.
review-no-trade = More fishing would not trouble you, even for no more catch.
review-wait = You would wait up to about { $wait } to be paid a fifth more.
review-doubts = To check with the fisher
review-no-doubts = Nothing looks wrong.
review-answers = All the answers
mend = Mend
confirm = Leave as it is
confirmed = Checked
doubt-unreadable = This cannot be read as a number.
doubt-more-than-fits = This is more than fits in that time: { $against } at most.
doubt-too-large = This is above { $against }, which is hard to believe.
doubt-outlier = Other fishers say about { $against }. Is there a zero too many or too few, or another unit?
doubt-trend = Against today's { $against }, this goes the other way from the change that the fisher described.
doubt-far-from-today = This is very far from today's { $against }.
doubt-least-above-today = This is above today's { $against }, yet the fisher is still fishing.
doubt-most-below-today = This is below the usual { $against }.
doubt-far-from-usual-year = The fisher's usual fishing would come to about { $against } in a year.
doubt-categories-differ = The kinds of catch add up to { $against }.
doubt-needed = Without an answer above zero here, the interview tells nothing about the stock.
doubt-range-reversed = The least is above the most.
doubt-already-recovered = An unfished ground should give clearly more than today's catch. As it stands, the interview tells nothing about the stock.
doubt-recovery-too-fast = Fish cannot grow back this fast. Was the fisher thinking of fish that swim in from nearby?
doubt-change-too-large = The change in one year does not fit with the time that the fish take to recover.
doubt-not-ranked = The cards are not yet in order, so the interview tells nothing about preferences.
doubt-gap-missing = This gap has no answer. Preferences need all 16.
doubt-flat = The answers show no liking for more catch or for less work, so they cannot be used as preferences.

## The first screen

tagline = Fishers' knowledge, turned into advice on how much to fish.
language = Language
home = Home
way-interview = Interview
way-interview-about = Ask fishers what they know and what they prefer.
way-assess = Assess
way-assess-about = Weigh the evidence and get advice.
way-workshop = Workshop
way-workshop-about = Show a meeting the choices, and agree on a rule.
open-example = Open the example
new-fishery = New fishery
open-file = Open a file
start-hint = Start with the example, set up a new fishery, or open a file from your team.
no-project = No fishery is open
projects = Fisheries on this device
project-open = Open now
unnamed = Fishery with no name
simulated = Simulated data
locked = Locked
project-unreadable = Stored by a newer release, or damaged. It is kept as it is.
translation-notice = The translations are model-translated and have not been checked by speakers.
credit = An independent implementation of the method of Medley (2003). Nothing leaves this device unless you save or share a file.
please-wait = Please wait…
cancel = Cancel
close = Close
open = Open

## The list of interviews

interviews = Interviews
new-interview = New interview
practice = Practise
paper-form = Type in from paper
paper-ranking = 17 letters, best first
paper-ranking-wrong = Each letter from A to Q must be there once.
paper-gaps = Gaps, from 0 to 4
print-sheets = Print sheets and cards
print = Print
print-questions = Question sheet
print-cards = Cards
print-card-hint = One fish is a quarter of the fisher's usual catch in one { $period }. One boat is a quarter of the usual { $efforts }.
print-savings-hint = Offer a wait of 24 months. Double it while the fisher accepts; then try halfway between the longest wait accepted and the shortest refused, until they are close. Write down the middle.
search = Search by name, code or site
show-more = Show more
interviews-none = No interviews yet. Practise once, then start the first.
interviews-count = { $count ->
    [one] { $count } interview
   *[other] { $count } interviews
    }
interviews-full = This project holds the most interviews that it can.
status-finished = Finished
status-paused = Paused: tap to go on
status-declined = Declined
status-conflict = In conflict
delete = Delete
delete-named = Delete { $name }
moved-to-bin = Moved to the bin.
bin = Bin
bin-empty = The bin is empty. Deleted interviews wait here until they are restored or erased.
restore = Restore
erase = Erase for good
erase-question = Erase { $name } for good? This cannot be undone. It will also be erased from any copy that is merged with this one. Files saved earlier still hold it, so delete those too.
erase-project-question = Erase { $name } and all its interviews from this device? This cannot be undone.

## The list of fishers

fishers = Fishers
frame-intro = List every fisher. ParFish then draws who to interview, and works out the whole fishery's effort from their answers.
frame-paste = One fisher a line: name, site, main gear
frame-add = Add to the list
frame-added = Added: { $added }. Already on the list: { $known }.
frame-draw-title = Who to interview
frame-size = How many
frame-strata = How to draw
strata-none = At random from everyone
strata-site = In proportion by site
strata-gear = In proportion by gear
frame-draw = Draw
frame-redraw-question = Replace the fishers drawn before?
frame-progress = Listed: { $listed }. Drawn: { $drawn }. Of those, done: { $done }.
frame-drawn = Drawn
frame-done = Done
frame-effort-title = Total effort last year
frame-effort-none = Start interviews from this list, and the total will appear here.
frame-effort = { $gear }: { $total } { $efforts }. Interviews used: { $used }.
frame-effort-error = Standard error: { $error }.
frame-effort-guessed = Fishers in groups with no interview yet, given the overall mean: { $count }.
frame-effort-use = Use as total effort
frame-effort-used = In use

## Keeping interviews safe

saved = Saved
saving = Saving…
not-saved = Not saved
save-failed = This device is not storing your work. It is still on the screen, but will be lost when you close it. Save it to a file now.
storage-unavailable = This browser is not letting ParFish store anything. You can work, but save to a file before you close it.
storage-fragile = The browser may clear its storage without warning. A saved file is the real backup.
try-again = Try again
leave-unsaved-question = Some work is neither stored nor in a file. Leave it and lose it?
leave-anyway = Lose it
only-here = { $count ->
    [one] { $count } interview exists only on this device.
   *[other] { $count } interviews exist only on this device.
    }
all-backed-up = Every interview is also in a saved file.
backup = Backup
back-up-now = Save a backup
backup-about = The file holds the whole project, with names. Copy it off this device.
save-copy = Save a copy with this project inside
save-copy-about = One file that holds both ParFish and the project. It opens on another device with nothing to install.
share = Share
share-failed = Sharing did not work. Save a backup instead.
file-saved = Saved as { $name }. Copy it off this device.
merge = Add other tablets' files
merge-about = Choose one file or many. Nothing is duplicated or overwritten, and the order does not matter.
file-opened = { $name }: opened as a separate project.
file-merged = { $name }: merged. Records added or changed: { $count }.
file-refused = { $name } was not opened, and nothing stored was changed.
file-not-a-project = It is not a ParFish project.
file-empty-app = It is a copy of ParFish with no project inside.
file-cut-short = It is cut short. Copy it again from where it came.
file-junk = It has something else after its end.
file-newer = It comes from a newer release of ParFish. Open it with that release.
file-too-large = It is larger than ParFish can hold.
file-damaged = It is damaged.
unreadable = { $count ->
    [one] { $count } stored record cannot be read. It is kept as it is.
   *[other] { $count } stored records cannot be read. They are kept as they are.
    }
export-unreadable = Save what cannot be read
passphrase = Passphrase
passphrase-about = A passphrase encrypts this project on this device and in every file saved from now on. If it is forgotten, nobody can open the project again.
passphrase-again = The same again
passphrase-set = Set the passphrase
passphrase-remove = Remove the passphrase
passphrase-differs = The two are not the same.
passphrase-short = Use at least 8 characters. Several words are best.
passphrase-is-set = This project is encrypted.
passphrase-is-removed = This project is no longer encrypted.
passphrase-failed = The passphrase was not changed, because storage is not working.
passphrase-ask = Passphrase for { $name }
passphrase-wrong = That passphrase is wrong.
lock-now = Lock now

## Putting tablets together

conflicts = To settle
conflicts-count = { $count ->
    [one] { $count } thing needs your decision.
   *[other] { $count } things need your decision.
    }
conflicts-none = Nothing needs your decision.
conflict-about = This was changed in two places at once. Choose what is right in each row.
conflict-version = Version { $number }
conflict-deleted = One version was deleted. It stays in the bin unless you keep it.
conflict-keep = Keep what is chosen
conflict-leave-deleted = Leave it in the bin
conflict-set-up = The project's set-up
repeat-title = The same fisher twice?
repeat-about = If these are one fisher, delete all but the best interview.
repeat-different = They are different people

## The workshop, the poster, and the opening of the report

workshop-sea = How a stock of fish works
workshop-told = What you told us
workshop-preferred = What you prefer
workshop-what-if = What if?
workshop-choose = Choose
workshop-full-screen = Full screen
workshop-take-away = Poster and report
workshop-not-ready = This step needs an assessment that works.
sea-add-boat = Add a boat
sea-remove-boat = Take a boat away
sea-each-boat = Each boat catches
sea-all-boats = All together catch
sea-no-boats = With no boats, the sea fills up again.
sea-few-boats = There are many fish. Each boat catches well.
sea-enough-boats = With half the fish left, the sea gives all that it can.
sea-too-many-boats = Too few fish are left to breed. More boats now catch less.
told-nothing = No interview tells about the stock yet.
told-last-year = Last year
told-range = About { $middle } { $catch }. Most said { $low } to { $high }.
told-state = Of every 10 fish, how many are left?
told-recovery = How many years to come back?
told-middle = The middle answer is { $middle }.
told-other = Records and surveys say { $low } to { $high }.
told-each-figure = One figure is { $count } fishers.
preferred-nothing = No fisher's cards are in use yet.
preferred-everyone = Everyone
preferred-lines = Each thin line is one fisher. The thick line is all together. In the last picture, the lines show what is as good as today.
preferred-catch = More catch
preferred-catch-about = How content fishers are, from half of today's catch to half as much again.
preferred-work = More work
preferred-work-about = How content fishers are, from half of today's work to half as much again.
preferred-map = Catch and work together
preferred-map-about = A face for each mix of catch and work: happy where it is better than today, and sad where it is worse.
what-if-effort = Time spent fishing
what-if-quota = Limit on the catch
what-if-closed = Closed grounds
what-if-phase = Years to bring it in
what-if-no-quota = No limit on the catch.
what-if-all-open = All the grounds are open.
what-if-at-once = All at once.
what-if-save = Keep as an option
what-if-saved = This is an option
what-if-full = Four options are kept
plan-as-today = As today
plan-effort = Fish up to { $time } each { $period } (now { $usual }).
plan-quota = All together, at most { $fish } { $catch } a year.
plan-closed = Close { $share } parts in 100 of the grounds.
plan-phased = Step by step, over { $count } years.
plan-for-one = For a typical fisher, in one { $period }, in the most likely future.
plan-for-all = For all fishers together, in one { $period }, in the most likely future.
plan-today = Today
plan-year = Year { $count }
plan-catch = Catch
plan-work = Work
plan-stock = Fish in the sea
plan-of-ten = { $count } of 10
plan-no-lean-years = There are no lean years.
plan-lean-years = { $count ->
    [one] One lean year comes first. Then the catch is as good as with no change, or better.
   *[other] { $count } lean years come first. Then the catch is as good as with no change, or better.
    }
plan-stays-lower = The catch stays lower than with no change.
plan-falls-later = The catch is good at first, but falls later.
plan-risk = In { $number } of these 10 futures, too few fish are left.
plan-verdict = Of { $all } fishers, { $better } would be better off and { $worse } worse off.
choose-none = Try some rules, and keep up to four as options.
choose-option = Option
choose-risk = Too few fish: { $number } of 10
choose-verdict = { $better } gain, { $worse } lose
choose-hands = Hands
choose-add-hand = One more hand for { $name }
choose-agree = Agree
choose-again = Back to the options
choose-remove-question = Delete this option and its count of hands?
agreed-title = What we agreed
agreed-on = Agreed on
agreed-monitoring = How we will check
agreed-monitoring-help = Who will write down catches and days, where, and how often?
agreed-review = We meet again on
agreed-in-conflict = The meeting's record was changed in two places at once. This may not be what was agreed.
report-advice = The advice
report-rest-in-english = The rest of this report is in English.
poster-advice = Advice, not yet agreed
poster-uncertain = Nobody knows the future. These pictures are our best guess.
