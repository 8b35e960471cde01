# Model-translated from en.ftl, and not checked by speakers.

unit-fish = samaki
unit-baskets = vikapu
unit-bunches = mitungo
unit-buckets = ndoo
unit-pounds = ratili
unit-day = siku
unit-days = siku
unit-night = usiku
unit-nights = usiku
unit-trip = safari
unit-trips = safari
unit-hour = saa
unit-hours = saa
unit-week = wiki
unit-weeks = wiki
unit-month = mwezi
unit-months = miezi
unit-lunar_month = mwezi wa mwandamo
unit-lunar_months = miezi ya mwandamo
unit-year = mwaka
unit-years = miaka
unit-people = watu
efforts-each = { $efforts } kwa kila { $each }
some-efforts = { $unit } { $amount }
your-main-gear = zana yako kuu
some-months = { $count ->
    [one] mwezi { $amount }
   *[other] miezi { $amount }
    }
some-years = { $count ->
    [one] mwaka { $amount }
   *[other] miaka { $amount }
    }

q-consent = Tungependa kukuuliza kuhusu uvuvi wako, ili kusaidia jamii kuamua ivue kiasi gani. Itachukua chini ya saa moja. Jina lako halitaonekana katika ripoti yoyote. Unaweza kuruka swali lolote, kuacha wakati wowote, au kutuambia tufute majibu yako. Je, unakubali kushiriki?
label-consent = Anakubali kushiriki
help-consent = Soma yote kwa sauti. Endelea tu ikiwa mvuvi amekubali waziwazi.
choice-consent-yes = Ndiyo, nakubali
choice-consent-no = Hapana
declined = Mshukuru mvuvi. Hakuna maswali zaidi, na hakuna jibu litakalotumika.

q-name = Nani, wapi na lini?
label-name = Jina la mvuvi
help-name = Jina linakusaidia usimhoji mvuvi yuleyule mara mbili. Ripoti zinaonyesha namba ya utambulisho tu. Unaweza kuacha wazi.
label-site = Mahali
label-date = Tarehe
label-round = Awamu
label-interviewer = Mhojaji

q-parts = Utauliza sehemu zipi leo?
label-parts = Sehemu zilizoulizwa
help-parts = Muda ukiwa mfupi, uliza nusu moja sasa. Unaweza kurudi hapa baadaye na kuongeza nusu nyingine.
choice-parts-both = Mahojiano yote
choice-parts-stock = Mavuno na wingi wa samaki tu
choice-parts-preferences = Mapendeleo na kadi tu

q-years_fishing = Umekuwa mvuvi kwa miaka mingapi?
label-years_fishing = Miaka ya uvuvi
help-years_fishing = Mvuvi asipokuwa na uhakika, uliza kulitokea nini alipoanza: uchaguzi, dhoruba kubwa, harusi.

q-main_gear = Ni zana gani ya uvuvi unayoitumia zaidi na kuijua vizuri zaidi?
label-main_gear = Zana kuu
help-main_gear = Zana zinazotumika katika uvuvi huu tu. Maswali yanayofuata yanahusu zana hii.

q-sets = Ukitumia { $gear }, kwa kawaida unatega au kuvuta mara ngapi kwa kila { $effort }?
label-sets = Mara za kutega au kuvuta kwa kila { $effort }
help-sets = Kwa mfano, idadi ya madema yanayovutwa au nyavu zinazotegwa. Ruka ikiwa zana si ya kutega na kuvuta.

q-usual_effort = Kwa kawaida, kila { $period } unavua kwa idadi gani ya { $efforts } ukitumia { $gear }?
label-usual_effort = Idadi ya kawaida ya { $efforts } kwa kila { $period }
help-usual_effort = Hesabu uvuvi huu tu. Kadi za baadaye zinaanzia kwenye jibu hili.

q-effort_last_year = Katika miezi kumi na miwili iliyopita, ulivua hasa kwa idadi gani ya { $efforts } ukitumia { $gear }?
label-effort_last_year = Jumla ya { $efforts } mwaka uliopita
help-effort_last_year = Pitieni misimu pamoja, na mtoe muda uliopotea kwa hali ya hewa, ugonjwa au kazi nyingine.

q-cpue_now = Ukitumia { $gear }, kwa kawaida unapata { $catch } kiasi gani kwa kila { $effort }?
label-cpue_now = Mavuno ya kawaida kwa kila { $effort }
help-cpue_now = Hesabu kila kinachovuliwa, hata kinacholiwa au kugawiwa. Uliza anapopata vizuri na anapopata kidogo, kisha mkubaliane kiasi cha kawaida.

q-category_catch = Katika kiasi hicho unachopata kwa kawaida ukitumia { $gear }, kila aina ni { $catch } kiasi gani?
label-category_catch = Mavuno ya { $first }
help-category_catch = Jumla ya aina zote ikaribie mavuno ya kawaida.

q-trend = Katika miaka michache iliyopita, kiasi unachopata kwa kila { $effort } kimepungua, kimebaki vilevile, au kimeongezeka?
label-trend = Mabadiliko ya mavuno
help-trend = Usihesabu mabadiliko yaliyotokana na zana mpya, chombo kipya au maeneo mapya.
choice-trend-declining = Kimepungua
choice-trend-same = Kimebaki karibu vilevile
choice-trend-increasing = Kimeongezeka

q-cpue_last_year = Wakati kama huu mwaka jana, kwa kawaida ulikuwa ukipata { $catch } kiasi gani kwa kila { $effort }?
label-cpue_last_year = Mavuno kwa kila { $effort } mwaka jana
help-cpue_last_year = Mwaka mmoja tu uliopita, msimu uleule, kwa zana ileile. Si enzi za zamani.

q-unfished_low = Fikiria eneo kama unapovua, lakini ambalo halijawahi kuvuliwa na mtu yeyote. Hapo ungepata { $catch } kiasi gani kwa kila { $effort }?
label-unfished_low = Eneo lisilowahi kuvuliwa, kiasi cha chini
label-unfished_high = Eneo lisilowahi kuvuliwa, kiasi cha juu
help-unfished_low = Ni eneo zuri kama la sasa, si eneo lililoachwa kwa sababu ni duni. Namba zote mbili zizidi mavuno ya sasa.

q-recovery_years = Uvuvi wote ukisimama kesho, itachukua muda gani samaki warudi kama walivyokuwa kabla mtu yeyote hajaanza kuvua?
label-recovery_years = Muda wa samaki kurudi
help-recovery_years = Fikiria eneo lote la uvuvi, si sehemu moja ambayo samaki huingia kutoka jirani. Hakikisha kipimo: miezi au miaka.

q-amount_of_fishing = Kwa samaki waliopo, je, uvuvi umezidi, uko sawa, au unaweza kuongezwa?
label-amount_of_fishing = Kiasi cha uvuvi
help-amount_of_fishing = Uliza maoni ya mvuvi mwenyewe. Hakuna jibu sahihi au lisilo sahihi.
choice-amount_of_fishing-could_be_greater = Unaweza kuongezwa
choice-amount_of_fishing-just_right = Uko sawa
choice-amount_of_fishing-too_much = Umezidi

q-least_cpue = Kiasi unachopata kwa kawaida kwa kila { $effort } kikishuka hadi kiasi gani, ndipo ungeacha na kufanya kazi nyingine?
label-least_cpue = Mavuno ya chini kabisa kwa kila { $effort }
help-least_cpue = Andika 0 ikiwa mvuvi hana kazi nyingine ya kufanya.

q-least_catch = Jumla ya unachopata kwa kila { $period } ikishuka hadi kiasi gani, ndipo ungeacha na kufanya kazi nyingine?
label-least_catch = Mavuno ya chini kabisa kwa kila { $period }
help-least_catch = Hii ni jumla ya mavuno yote kwa kila { $period }. Andika 0 ikiwa mvuvi hana kazi nyingine ya kufanya.

q-most_cpue = Kwa chombo na zana ulizo nazo, ni kiasi gani kikubwa kabisa cha samaki ambacho ungeweza kukimudu kwa kila { $effort }?
label-most_cpue = Mavuno ya juu kabisa kwa kila { $effort }
help-most_cpue = Fikiria nafasi chomboni, barafu, na watu wa kubeba. Makadirio yanatosha.

q-most_sets = Ukitumia { $gear }, ungeweza kutega au kuvuta mara ngapi, zikiwa nyingi kabisa, kwa kila { $effort }?
label-most_sets = Mara nyingi kabisa za kutega au kuvuta kwa kila { $effort }
help-most_sets = Ruka ikiwa zana si ya kutega na kuvuta.

q-most_effort = Ukitumia { $gear }, ni idadi gani kubwa kabisa ya { $efforts } ambayo ungeweza kuvua kwa kila { $period }?
label-most_effort = Idadi kubwa kabisa ya { $efforts } kwa kila { $period }
help-most_effort = Fikiria hali ya hewa, maji kupwa na kujaa, mwezi angani na siku za mapumziko.

q-other_gears = Unatumia zana gani nyingine katika uvuvi huu?
label-other_gears = Zana nyingine
help-other_gears = Gusa kila zana anayotumia mvuvi, au usiguse yoyote. Maswali machache yatafuata kwa kila moja.

q-household = Watu wangapi wanaishi nyumbani kwako, pamoja na wewe mwenyewe?
label-household = Watu katika kaya
help-household = Hesabu kila anayetegemea kipato cha kaya.

q-income_share = Ni sehemu gani ya kipato cha nyumbani kwako inatokana na unachovua katika uvuvi huu?
label-income_share = Sehemu ya kipato
help-income_share = Nusu ni 50, robo ni 25. Kugawa mawe kumi kunaweza kusaidia; kila jiwe ni 10.

q-bank_interest = Ikiwa unaweka akiba benki, inakulipa riba kiasi gani kwa mwaka?
label-bank_interest = Riba ya benki
help-bank_interest = Wavuvi wengi hawana akaunti, au hawajui. Ikiwa hivyo, endelea.

q-delay_months = Vikundi viwili vya akiba vinataka mchango uleule kutoka kwako. Kimoja kinalipa sasa. Kingine kinalipa zaidi kwa sehemu moja ya tano, lakini lazima usubiri. Ungejiunga na kipi?
label-delay_months = Muda mrefu kabisa wa kusubiri nyongeza ya moja ya tano
help-delay_months = Taja mpango wa akiba anaoujua mvuvi, kama upatu, unaolipa karibu kipato cha mwezi mmoja. Vikundi vyote viwili ni salama sawa. Muda wa kusubiri hubadilika baada ya kila jibu.
choice-savings-now = Pata sarafu 5 sasa
choice-savings-later = Subiri { $wait } upate sarafu 6
choice-savings-either = Hawezi kuchagua
savings-found = Mvuvi angesubiri hadi takriban { $wait } kwa nyongeza ya moja ya tano.

q-cards = Ungependelea kipi kwa kila { $period }?
label-cards = Mpangilio wa kadi
help-cards = Samaki wanne na mashua nne ni mavuno na kazi ya sasa. Mwombe mvuvi afikirie kuwa hali ya hewa si kizuizi. Kadi zikionekana sawa, gusa yoyote; mvuvi anaweza kusema hivyo baadaye.
card-amounts = { $catch } { $fish } kwa { $time }
card-shares = { $fish } ya mavuno ya sasa, kwa { $time } ya kazi ya sasa
card-today = Kama sasa
card-name = Kadi { $letter }
cards-left = { $count ->
    [one] Imebaki kuchagua takriban mara { $count }
   *[other] Imebaki kuchagua takriban mara { $count }
    }
cards-done = Kadi zote zimepangwa.
cards-again = Anza kuchagua upya
cards-again-question = Futa machaguo yote ya mvuvi kati ya kadi?

q-order = Hizi ndizo kadi, kuanzia bora kabisa hadi mbaya kabisa. Je, mpangilio huu ni sawa?
help-order = Hamisha kadi yoyote ambayo mvuvi anataka iwe pengine. Mvuvi anaweza hata kupendelea kazi zaidi kwa mavuno yaleyale; uliza kwa nini, na uandike maelezo.
order-overruled = Iko juu ya kadi { $letter }, ambayo inatoa mavuno sawa au zaidi bila kazi zaidi.
move-up = Pandisha { $name }
move-down = Shusha { $name }

q-gap = Umechagua ya kwanza kuliko ya pili. Unaipendelea kwa kiasi gani?
label-gap = Tofauti kati ya kadi { $first }
help-gap = Ikiwa sasa mvuvi anapendelea ya pili, rudi kwenye mpangilio wa kadi uihamishe.
choice-gap-0 = Kwangu ni sawa tu
choice-gap-1 = Kidogo
choice-gap-2 = Waziwazi
choice-gap-3 = Sana
choice-gap-4 = Sana kabisa

q-category_order = Ni aina zipi za samaki unazothamini zaidi? Anza na iliyo bora.
label-category_order = Mpangilio wa aina za samaki
help-category_order = Linganisha kiasi sawa cha kila aina.
category-order-keep = Mpangilio huu ni sawa
q-category_gap = Umeweka { $first } kabla ya { $second }. Unapendelea aina ya kwanza kwa kiasi gani?
label-category_gap = Tofauti kati ya { $first } na { $second }
help-category_gap = Linganisha kiasi sawa cha kila aina.

back = Rudi
next = Endelea
skip = Ruka
undo = Tengua
pause = Sitisha
finish = Maliza
does-not-know = Hajui
skipped = Limerukwa
not-answered = Halijajibiwa
note = Maelezo
for-the-interviewer = Kwa mhojaji
question-number = Swali la { $number }
progress = Maendeleo
choose-unit = Kipimo
go-to-review = Kagua
practice-banner = Mazoezi: hakuna kinachohifadhiwa.
interview-not-here = Mahojiano haya hayamo katika mradi uliofunguliwa, au yako kwenye pipa.
number-unreadable = "{ $text }" si namba. Imehifadhiwa, lakini haiwezi kutumika hadi irekebishwe.
number-out-of-range = "{ $text }" haiwezi kuwa sahihi: iko chini ya sifuri, au ni kubwa mno au ndogo mno.
number-ambiguous = "{ $text }" ina maana ipi?

review-title = Kabla mvuvi hajaondoka
review-implies = Majibu yanasema nini
review-read-out = Msomee mvuvi haya, na umuulize kama ni sawa.
review-before = Kabla uvuvi haujaanza
review-now = Sasa
review-state = Katika kila samaki 10 waliokuwepo kabla mtu yeyote hajaanza kuvua, wamebaki takriban { $left }.
review-recovery = Uvuvi wote ukisimama, wangerudi baada ya takriban { $wait }.
review-overfished = Kwa kuwa wamebaki wachache hivi, kupunguza uvuvi kunaweza kuleta mavuno zaidi baadaye.
review-not-overfished = Wamebaki wa kutosha kuzaliana vizuri.
review-trade = Ili uvue { $time } zaidi kila { $period }, ungetaka kupata angalau { $catch } { $fish } zaidi.
review-no-trade = Kuvua zaidi kusingekusumbua, hata bila kupata samaki zaidi.
review-wait = Ungesubiri hadi takriban { $wait } ili ulipwe nyongeza ya moja ya tano.
review-doubts = Ya kuhakikisha na mvuvi
review-no-doubts = Hakuna kinachoonekana kuwa na kosa.
review-answers = Majibu yote
mend = Rekebisha
confirm = Acha kama ilivyo
confirmed = Imekaguliwa
doubt-unreadable = Hii haisomeki kama namba.
doubt-more-than-fits = Hii inazidi kinachowezekana katika muda huo: mwisho ni { $against }.
doubt-too-large = Hii inazidi { $against }, jambo ambalo ni gumu kuamini.
doubt-outlier = Wavuvi wengine wanasema takriban { $against }. Je, sifuri imezidi au imepungua, au ni kipimo kingine?
doubt-trend = Ukilinganisha na kiasi cha sasa ({ $against }), hii inapingana na mabadiliko aliyoeleza mvuvi.
doubt-far-from-today = Hii iko mbali sana na kiasi cha sasa ({ $against }).
doubt-least-above-today = Hii inazidi kiasi cha sasa ({ $against }), lakini mvuvi bado anavua.
doubt-most-below-today = Hii iko chini ya kiasi cha kawaida ({ $against }).
doubt-far-from-usual-year = Uvuvi wa kawaida wa mvuvi ungefika takriban { $against } kwa mwaka.
doubt-categories-differ = Jumla ya aina zote ni { $against }.
doubt-needed = Bila jibu linalozidi sifuri hapa, mahojiano hayaelezi chochote kuhusu wingi wa samaki.
doubt-range-reversed = Kiasi cha chini kinazidi kiasi cha juu.
doubt-already-recovered = Eneo lisilowahi kuvuliwa linapaswa kutoa zaidi ya mavuno ya sasa kwa tofauti ya wazi. Yalivyo sasa, mahojiano hayaelezi chochote kuhusu wingi wa samaki.
doubt-recovery-too-fast = Samaki hawawezi kuongezeka tena haraka hivi. Je, mvuvi alifikiria samaki wanaoingia kutoka maeneo jirani?
doubt-change-too-large = Mabadiliko ya mwaka mmoja hayalingani na muda ambao samaki huchukua kurudi.
doubt-not-ranked = Kadi bado hazijapangwa, kwa hiyo mahojiano hayaelezi chochote kuhusu mapendeleo.
doubt-gap-missing = Tofauti hii haina jibu. Mapendeleo yanahitaji zote 16.
doubt-flat = Majibu hayaonyeshi kupendelea mavuno zaidi wala kazi kidogo, kwa hiyo hayawezi kutumika kama mapendeleo.

tagline = Ujuzi wa wavuvi, ukigeuzwa kuwa ushauri wa kuvua kiasi gani.
language = Lugha
home = Mwanzo
way-interview = Hoji
way-interview-about = Waulize wavuvi wanachojua na wanachopendelea.
way-assess = Tathmini
way-assess-about = Pima ushahidi upate ushauri.
way-workshop = Warsha
way-workshop-about = Onyesha chaguzi mkutanoni, na mkubaliane kanuni.
open-example = Fungua mfano
new-fishery = Uvuvi mpya
open-file = Fungua faili
start-hint = Anza na mfano, andaa uvuvi mpya, au fungua faili kutoka kwa timu yako.
no-project = Hakuna uvuvi uliofunguliwa
projects = Miradi ya uvuvi kwenye kifaa hiki
project-open = Umefunguliwa sasa
unnamed = Uvuvi usio na jina
simulated = Data za kuigiza
locked = Umefungwa
project-unreadable = Umehifadhiwa na toleo jipya zaidi, au umeharibika. Umeachwa kama ulivyo.
translation-notice = Tafsiri zimefanywa na modeli ya akili bandia, na hazijakaguliwa na wazungumzaji wa lugha.
credit = Utekelezaji huru wa mbinu ya Medley (2003). Hakuna kinachotoka kwenye kifaa hiki isipokuwa ukihifadhi au kutuma faili.
please-wait = Tafadhali subiri…
cancel = Ghairi
close = Funga
open = Fungua

interviews = Mahojiano
new-interview = Mahojiano mapya
practice = Fanya mazoezi
paper-form = Ingiza kutoka kwenye karatasi
paper-ranking = Herufi 17, bora kwanza
paper-ranking-wrong = Kila herufi kuanzia A hadi Q lazima iwepo mara moja.
paper-gaps = Tofauti, kuanzia 0 hadi 4
print-sheets = Chapisha fomu na kadi
print = Chapisha
print-questions = Fomu ya maswali
print-cards = Kadi
print-card-hint = Samaki mmoja ni robo ya mavuno ya kawaida ya mvuvi kwa kila { $period }. Mashua moja ni robo ya idadi ya kawaida ya { $efforts }.
print-savings-hint = Pendekeza kusubiri miezi 24. Zidisha muda mara mbili kila mvuvi anapokubali; kisha jaribu katikati ya muda mrefu zaidi aliokubali na mfupi zaidi aliokataa, hadi ikaribiane. Andika muda wa katikati.
search = Tafuta kwa jina, namba ya utambulisho au mahali
show-more = Onyesha zaidi
interviews-none = Bado hakuna mahojiano. Fanya mazoezi mara moja, kisha anza ya kwanza.
interviews-count = { $count ->
    [one] Mahojiano { $count }
   *[other] Mahojiano { $count }
    }
interviews-full = Mradi huu umefikia idadi ya mwisho ya mahojiano.
status-finished = Yamekamilika
status-paused = Yamesitishwa: gusa kuendelea
status-declined = Amekataa
status-conflict = Yanapingana
delete = Futa
delete-named = Futa { $name }
moved-to-bin = Yamepelekwa kwenye pipa.
bin = Pipa
bin-empty = Pipa ni tupu. Mahojiano yaliyofutwa hukaa hapa hadi yarejeshwe au yafutwe kabisa.
restore = Rejesha
erase = Futa kabisa
erase-question = Ufute { $name } kabisa? Hili haliwezi kutenguliwa. Mahojiano haya yatafutwa pia katika nakala yoyote itakayounganishwa na hii. Faili zilizohifadhiwa awali bado zinayo, kwa hiyo zifute pia.
erase-project-question = Ufute kabisa { $name } na mahojiano yake yote kwenye kifaa hiki? Hili haliwezi kutenguliwa.

fishers = Wavuvi
frame-intro = Orodhesha kila mvuvi. Kisha ParFish huchagua kwa kura nani ahojiwe, na hukokotoa juhudi za uvuvi wote kutokana na majibu yao.
frame-paste = Mvuvi mmoja kila mstari: jina, mahali, zana kuu
frame-add = Ongeza kwenye orodha
frame-added = Walioongezwa: { $added }. Waliokuwemo tayari: { $known }.
frame-draw-title = Nani ahojiwe
frame-size = Wangapi
frame-strata = Jinsi ya kuchagua
strata-none = Kwa kura kutoka kwa wote
strata-site = Kwa uwiano wa mahali
strata-gear = Kwa uwiano wa zana
frame-draw = Chagua kwa kura
frame-redraw-question = Ubadilishe wavuvi waliochaguliwa awali?
frame-progress = Walioorodheshwa: { $listed }. Waliochaguliwa: { $drawn }. Kati yao, waliohojiwa: { $done }.
frame-drawn = Amechaguliwa
frame-done = Amehojiwa
frame-effort-title = Jumla ya juhudi za uvuvi mwaka uliopita
frame-effort-none = Anza mahojiano kutoka orodha hii, na jumla itaonekana hapa.
frame-effort = { $gear }: { $efforts } { $total }. Mahojiano yaliyotumika: { $used }.
frame-effort-error = Kosa sanifu: { $error }.
frame-effort-guessed = Wavuvi wa makundi ambayo bado hayajahojiwa, waliopewa wastani wa jumla: { $count }.
frame-effort-use = Tumia kama jumla ya juhudi
frame-effort-used = Inatumika

saved = Imehifadhiwa
saving = Inahifadhi…
not-saved = Haijahifadhiwa
save-failed = Kifaa hiki hakihifadhi kazi yako. Bado iko kwenye skrini, lakini itapotea ukifunga. Ihifadhi kwenye faili sasa.
storage-unavailable = Kivinjari hiki hakiruhusu ParFish kuhifadhi chochote. Unaweza kufanya kazi, lakini hifadhi kwenye faili kabla ya kufunga.
storage-fragile = Kivinjari kinaweza kufuta kilichohifadhi bila onyo. Faili iliyohifadhiwa ndiyo nakala ya akiba ya kweli.
try-again = Jaribu tena
leave-unsaved-question = Kuna kazi ambayo haijahifadhiwa kwenye kifaa wala kwenye faili. Uondoke na kuipoteza?
leave-anyway = Acha ipotee
only-here = { $count ->
    [one] Mahojiano { $count } yapo kwenye kifaa hiki tu.
   *[other] Mahojiano { $count } yapo kwenye kifaa hiki tu.
    }
all-backed-up = Mahojiano yote yamo pia katika faili iliyohifadhiwa.
backup = Nakala ya akiba
back-up-now = Hifadhi nakala ya akiba
backup-about = Faili ina mradi wote, pamoja na majina. Inakili nje ya kifaa hiki.
save-copy = Hifadhi nakala yenye mradi huu ndani
save-copy-about = Faili moja yenye ParFish na mradi pamoja. Inafunguka kwenye kifaa kingine bila kusakinisha chochote.
share = Tuma
share-failed = Kutuma hakukufanikiwa. Hifadhi nakala ya akiba badala yake.
file-saved = Imehifadhiwa kama { $name }. Inakili nje ya kifaa hiki.
merge = Ongeza faili za tableti nyingine
merge-about = Chagua faili moja au nyingi. Hakuna kinachorudiwa wala kuandikwa juu yake, na mpangilio haujalishi.
file-opened = { $name }: imefunguliwa kama mradi tofauti.
file-merged = { $name }: imeunganishwa. Rekodi zilizoongezwa au kubadilishwa: { $count }.
file-refused = { $name } haikufunguliwa, na hakuna kilichohifadhiwa kilichobadilishwa.
file-not-a-project = Si mradi wa ParFish.
file-empty-app = Ni nakala ya ParFish isiyo na mradi ndani.
file-cut-short = Imekatika. Inakili tena kutoka ilikotoka.
file-junk = Ina kitu kingine baada ya mwisho wake.
file-newer = Imetoka kwenye toleo jipya zaidi la ParFish. Ifungue kwa toleo hilo.
file-too-large = Ni kubwa kuliko uwezo wa ParFish.
file-damaged = Imeharibika.
unreadable = { $count ->
    [one] Rekodi { $count } iliyohifadhiwa haisomeki. Imeachwa kama ilivyo.
   *[other] Rekodi { $count } zilizohifadhiwa hazisomeki. Zimeachwa kama zilivyo.
    }
export-unreadable = Hifadhi kisichosomeka
passphrase = Nenosiri
passphrase-about = Nenosiri husimba mradi huu kwenye kifaa hiki na katika kila faili itakayohifadhiwa kuanzia sasa. Likisahaulika, hakuna atakayeweza kuufungua mradi tena.
passphrase-again = Liandike tena
passphrase-set = Weka nenosiri
passphrase-remove = Ondoa nenosiri
passphrase-differs = Hayo mawili hayafanani.
passphrase-short = Tumia angalau herufi 8. Maneno kadhaa ni bora zaidi.
passphrase-is-set = Mradi huu umesimbwa.
passphrase-is-removed = Mradi huu haujasimbwa tena.
passphrase-failed = Nenosiri halikubadilishwa, kwa sababu hifadhi haifanyi kazi.
passphrase-ask = Nenosiri la { $name }
passphrase-wrong = Nenosiri hilo si sahihi.
lock-now = Funga kwa nenosiri sasa

conflicts = Ya kuamua
conflicts-count = { $count ->
    [one] Jambo { $count } linahitaji uamuzi wako.
   *[other] Mambo { $count } yanahitaji uamuzi wako.
    }
conflicts-none = Hakuna kinachohitaji uamuzi wako.
conflict-about = Hiki kilibadilishwa sehemu mbili kwa wakati mmoja. Chagua kilicho sahihi katika kila mstari.
conflict-version = Toleo la { $number }
conflict-deleted = Toleo moja lilifutwa. Litabaki kwenye pipa usipolibakiza.
conflict-keep = Bakiza kilichochaguliwa
conflict-leave-deleted = Acha kwenye pipa
conflict-set-up = Mipangilio ya mradi
repeat-title = Mvuvi yuleyule mara mbili?
repeat-about = Ikiwa ni mvuvi mmoja, bakiza mahojiano bora tu na ufute mengine.
repeat-different = Ni watu tofauti

workshop-sea = Jinsi samaki wanavyoongezeka na kupungua
workshop-told = Mliyotuambia
workshop-preferred = Mnachopendelea
workshop-what-if = Je, ikiwa hivi?
workshop-choose = Chagueni
workshop-full-screen = Skrini nzima
workshop-take-away = Bango na ripoti
workshop-not-ready = Hatua hii inahitaji tathmini iliyokamilika.
sea-add-boat = Ongeza chombo
sea-remove-boat = Ondoa chombo
sea-each-boat = Kila chombo kinapata
sea-all-boats = Vyote pamoja vinapata
sea-no-boats = Bila vyombo, bahari inajaa tena.
sea-few-boats = Samaki ni wengi. Kila chombo kinapata vizuri.
sea-enough-boats = Wakibaki nusu ya samaki, bahari inatoa kadiri inavyoweza.
sea-too-many-boats = Samaki wa kuzaa wamebaki wachache. Vyombo vingi sasa vinapata kidogo.
told-nothing = Bado hakuna mahojiano yanayoeleza hali ya samaki.
told-last-year = Mwaka jana
told-range = Takriban { $catch } { $middle }. Wengi walisema { $low } hadi { $high }.
told-state = Katika kila samaki 10, wamebaki wangapi?
told-recovery = Miaka mingapi hadi warudi?
told-middle = Jibu la katikati ni { $middle }.
told-other = Kumbukumbu na utafiti zinasema { $low } hadi { $high }.
told-each-figure = Mtu mmoja ni wavuvi { $count }.
preferred-nothing = Bado hakuna kadi za mvuvi zinazotumika.
preferred-everyone = Wote
preferred-lines = Kila mstari mwembamba ni mvuvi mmoja. Mstari mnene ni wote pamoja. Katika picha ya mwisho, mistari inaonyesha hali iliyo sawa na leo.
preferred-catch = Mavuno zaidi
preferred-catch-about = Kuridhika kwa wavuvi, kutoka nusu ya mavuno ya leo hadi mara moja na nusu.
preferred-work = Kazi zaidi
preferred-work-about = Kuridhika kwa wavuvi, kutoka nusu ya kazi ya leo hadi mara moja na nusu.
preferred-map = Mavuno na kazi pamoja
preferred-map-about = Uso kwa kila mchanganyiko wa mavuno na kazi: wa furaha pale ambapo ni bora kuliko leo, wa huzuni pale ambapo ni mbaya zaidi.
what-if-effort = Muda wa kuvua
what-if-quota = Kikomo cha mavuno
what-if-closed = Eneo lililofungwa
what-if-phase = Miaka ya kuanzisha
what-if-no-quota = Hakuna kikomo cha mavuno.
what-if-all-open = Maeneo yote yako wazi.
what-if-at-once = Yote mara moja.
what-if-save = Weka kama chaguo
what-if-saved = Hili ni chaguo tayari
what-if-full = Machaguo manne yapo
plan-as-today = Kama leo
plan-effort = Kuvua hadi { $time } kila { $period } (sasa { $usual }).
plan-quota = Wote pamoja, si zaidi ya { $catch } { $fish } kwa mwaka.
plan-closed = Kufunga sehemu { $share } kati ya 100 za eneo.
plan-phased = Hatua kwa hatua, kwa miaka { $count }.
plan-for-one = Kwa mvuvi wa kawaida, kwa kila { $period }, katika hali inayotarajiwa zaidi.
plan-for-all = Kwa wavuvi wote pamoja, kwa kila { $period }, katika hali inayotarajiwa zaidi.
plan-today = Leo
plan-year = Mwaka { $count }
plan-catch = Mavuno
plan-work = Kazi
plan-stock = Samaki baharini
plan-of-ten = { $count } kati ya 10
plan-no-lean-years = Hakuna miaka ya shida.
plan-lean-years = { $count ->
    [one] Kwanza mwaka mmoja wa shida. Kisha mavuno ni sawa na bila mabadiliko, au bora.
   *[other] Kwanza miaka { $count } ya shida. Kisha mavuno ni sawa na bila mabadiliko, au bora.
    }
plan-stays-lower = Mavuno yanabaki chini kuliko bila mabadiliko.
plan-falls-later = Mavuno ni mazuri mwanzoni, lakini yanashuka baadaye.
plan-risk = Katika hali { $number } kati ya hizi 10 za baadaye, samaki wanabaki wachache mno.
plan-verdict = Kati ya wavuvi { $all }, { $better } wangefaidika na { $worse } wangepata hasara.
choose-none = Jaribuni kanuni kadhaa, na muweke hadi nne kama machaguo.
choose-option = Chaguo
choose-risk = Samaki wachache: { $number } kwa 10
choose-verdict = Faida { $better }, hasara { $worse }
choose-hands = Mikono
choose-add-hand = Mkono mmoja zaidi kwa { $name }
choose-agree = Kubali
choose-again = Rudi kwenye machaguo
choose-remove-question = Futa chaguo hili na idadi ya mikono yake?
agreed-title = Tulichokubaliana
agreed-on = Tarehe ya makubaliano
agreed-monitoring = Jinsi tutakavyofuatilia
agreed-monitoring-help = Nani ataandika mavuno na siku, wapi, na mara ngapi?
agreed-review = Tutakutana tena tarehe
agreed-in-conflict = Kumbukumbu ya mkutano ilibadilishwa sehemu mbili kwa wakati mmoja. Huenda haya siyo yaliyokubaliwa.
report-advice = Ushauri
report-rest-in-english = Sehemu iliyobaki ya ripoti hii iko kwa Kiingereza.
poster-advice = Ushauri, bado haujakubaliwa
poster-uncertain = Hakuna ajuaye yajayo. Picha hizi ni makadirio yetu bora.
