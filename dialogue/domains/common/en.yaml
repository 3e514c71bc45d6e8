# What every domain has in English. es.yaml explains the sections.

policy: {manager: rules, ask_again_below: 0.2, check_below: 0.45, sure_from: 0.8, act_from: 0.9}

cues:
  refuses_next: '\b(instead of|rather than|not|cant (do|make)|dont want)( (the|at|on|for|to|see))*$'
  courtesy: '^(?!(hello |hi )?good (morning|afternoon|evening)$)((hello|hi|hey|good (morning|afternoon|evening)|excuse me|well|so|um|uh|please|hola|bon dia|buenos dias) )+|( (please|if possible|if you can))+$'
  corrects: '(?<=\w) (?:no wait|no sorry|sorry|i mean|or rather|actually|make that|no make it) '
  backchannel: '(uh|huh|mm+|hmm|mhm|right| )+'
  negates: '(?<!why )\b(no|nope|nah|not|dont|never)\b(?! problem)'
  refuses_last: '(is no good|wont work|doesnt work)$'
  refuses_all: '(no|nope|nah)\b'
  changes_next: '(\b(another|different|other|change( the)?|number of)|^(no )?the)$'
  asks_for_language: '(.* )?(in |speak )?english( please)?'
  stops_ringing: '((no|actually|sorry|wait|please) )*((cancel|stop)( (it|that|ringing|the (call|transfer)))?|never ?mind|forget it|dont put me through|i (cant|cannot|dont want to) wait( any ?(more|longer))?|((id|i would) (rather|like to) |i want to |ill )?leave a message( instead)?)( (please|thanks|thank you))*'

classes:
  weekday: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  month: [january, february, march, april, may, june, july, august, september, october, november, december]
  day: [1st, 2nd, 3rd, 4th, 5th, 6th, 7th, 8th, 9th, 10th, 11th, 12th, 13th, 14th, 15th, 16th, 17th, 18th,
        19th, 20th, 21st, 22nd, 23rd, 24th, 25th, 26th, 27th, 28th, 29th, 30th, 31st]
  hour: {numbers: [1, 12]}
  minute: [oh five, ten, fifteen, twenty, twenty five, thirty, thirty five, forty, forty five, fifty, fifty five]
  few: {numbers: [2, 6]}
  many: {numbers: [7, 20]}
  digit: [zero, oh, one, two, three, four, five, six, seven, eight, nine]
  pair: {numbers: [10, 99]}

rules:
  hello: /4/ hello | /3/ hi | /1/ hey | /1/ [hello | hi] good (morning | afternoon | evening) | /1/ excuse me | /1/ well | /1/ so | /0.5/ hi there | /0.5/ (hola | bon dia | buenos días | bona tarda)
  open: /3/ <NULL> | /1/ <hello>
  please: /4/ <NULL> | /1/ please | /0.2/ (thanks | thank you) | /0.1/ if possible
  want: /4/ i'd like | /3/ i want | /3/ i would like | /2/ i need | /0.7/ (we want | we'd like | we would like | we need) | /0.3/ (i'd love | i would love | i wish | i was hoping | i also want)
  can: /3/ can you | /2/ could you | /1/ (can | could | would | will) you please | /1/ please
  tell: <can> tell me | tell me | <want> to know | do you know
  amount: /5/ <few> | /1/ <many>
  date: >-
    /4/ today | /5/ tomorrow | /1/ [the] day after tomorrow | /6/ [on] <weekday> | /2/ this <weekday>
    | /2/ next <weekday> | /1/ <weekday> (next | this) week | /2/ tonight | /1/ this (afternoon | evening)
    | /1/ [on] <weekday> the <day> | /1/ [on] the <day> [of this month] | /2/ [on] the <day> of <month> | /2/ [on] <month> [the] <day>
    | /0.7/ (this | on the) weekend | /0.3/ in <few> days | /0.3/ later today | /0.2/ on christmas [eve | day]
  part: in the (morning | afternoon | evening) | at night
  day_and_part: /4/ <date> | /0.5/ <date> <part> | /0.7/ (tomorrow | [on] <weekday>) (morning | afternoon | evening | night)
  when: /3/ <day_and_part> | /1/ for <day_and_part>
  half: /3/ <NULL> | /2/ p m | /0.4/ a m | /1/ <part>
  clock: >-
    /4/ <hour> <half> | /1.5/ <hour> o'clock <half> | /4/ <hour> <minute> <half>
    | /1/ (half | [a] quarter | ten | twenty) past <hour> <half> | /0.5/ ([a] quarter | ten | twenty) to <hour> <half>
  time: /8/ at <clock> | /1/ (for | around | at around) <clock> | /1/ [for] the <clock> (show | showing | one) | /0.2/ at (noon | midnight)
  change: make (it | that) | i'd prefer | i'd rather have | i (said | meant) | actually | change it to | let's (do | say | try) | how about | what about
  "yes": /12/ yes | /3/ yeah | /2/ (okay | ok) | /2/ sure | /1/ yep | /1/ correct | /1/ that's (right | correct | fine | it | good | great | perfect) | /1/ (perfect | great | fine) | /1/ [that] sounds (good | great) | /0.5/ (alright | all right | of course | absolutely | exactly | go ahead | definitely | right | yup | certainly)

intents:
  inform:
    - <change> <any_slot> <please>
  "yes":
    - <yes> <please>
    - yes <yes> <please>
    - "[<yes>] (i confirm | confirm [it] | confirmed | do it | please do | that works [for me] | that will (work | do) | that would be (great | fine) | that is (right | correct | fine | good) | that one | it is | i do | i would | let's do it)"
    - why not | no problem | affirmative
    - yes [but] <any_slot>
  "no":
    - /4/ no | /2/ no (thanks | thank you) | /1/ no no | /1/ (nope | nah) | /0.5/ (not (now | yet | really | right now | at the moment) | i don't think so | negative | wrong | neither)
    - "[no] (that's (wrong | not right | not it | no good | incorrect) | that is (wrong | not correct) | that (doesn't | won't) work | i (can't | don't want that | am not sure) | not that one | don't [do it])"
    - no <change> <any_slot>
    - no <any_slot>
  repeat:
    - "[<can>] (repeat [that | it] | say (that | it) again) <please>"
    - (pardon [me] | sorry | come again | what was that | what did you say | once more | one more time | again) <please> | i (didn't | did not) (hear | understand | catch | get) [that | you]
  help:
    - "[i need] [some] help <please> | help me | can you help [me]"
    - what can (i (do | say | ask) | you do) | how does (this | it) work | i don't know what to (do | say) | i'm lost | what are my options | instructions
  restart:
    - "[<want> to | let's | can we] (start | begin) (over | again | from (scratch | the beginning)) <please>"
    - restart | reset | forget (it | that | everything) | never mind | go back to the (start | beginning | main menu)
  operator:
    - "[<want> to | can i | let me] (speak | talk) (to | with) (a [real] person | a human [being] | an (operator | agent) | someone | somebody | the manager) <please>"
    - (put me through to | connect me (to | with) | get me | transfer me to) (a person | a human | an (operator | agent) | the operator) <please>
    - (operator | an agent | a human | representative | customer service) <please>
  goodbye:
    - "[thanks | thank you | okay] (goodbye | bye | bye bye | see you [later]) [thanks]"
    - "[no] (that's (all | everything) | that is all | that will be all | nothing (else | more) | i'm (done | good | all set)) [i need | for (now | today)] [thanks | thank you] [bye]"
    - thank you [very much | so much] | thanks [a lot | for (your help | everything)] | have a (good | nice) day | hang up
  identity:
    - <open> (are you | is this | am i (talking | speaking) to) (a robot | a machine | a [real] person | a recording | a human)
  complaint:
    - <open> <want> (to (complain | make a complaint) | a refund | my money back) | i have a complaint

unrelated:
  - what's the weather [like] [<date>] | is it going to rain <date> | what time is it | what day is it today
  - (<want> | get me) (a pizza | a taxi | a coffee | to order food | to buy a car | to book (a table | a hotel | a flight) | a doctor's appointment | to learn french)
  - how are you | who won the game | what is the capital of france | where (do you live | is the (bank | station))
  - (turn (on | off) | play) (the light | some music | the radio) | tell me a joke | set an alarm
  - (my (dog | brother | grandmother) | the (cat | river | government | town | church)) (eats a lot | is very big | is in the north | was built in the last century | has nothing to do with it)
  - (my (neighbor | boss) | the (train | bus | game | dentist | store | meeting)) (leaves | arrives | opens | closes | gets up) (<time> | <date>)
  - (how much is | <want> to (buy | book | cancel)) (a (train | plane) ticket | an apartment | gas | my insurance | a room | a phone)
  - uh | um | well | and | the | of | that | i don't know | asdf

greetings:
  - /8/ <hello> | /1/ [in] english [please] | /0.5/ (do you | can we) speak english

backchannels:
  - /3/ uh huh | /1/ mm | /1/ right

buttons: ["Yes", "No"]

examples: {}

readings:
  '(?i)\b(?:de )?L ?[-a] ?V\b': Monday to Friday
  '\b(?:de )?(\d\d?(?:[:.]\d\d)?) ?h? ?[-–] ?(\d\d?(?:[:.]\d\d)?) ?h?\b(?![-/])': from \1 to \2

samples: {name: Ana García, value: two, count: "3", options: one or the other, amount: "7", time: 8 pm,
          text: "Please call me.", question: "Is there a car park?"}

prompts:
  welcome: Hello.
  help: Tell me what you need, in a few words.
  open: How can I help you?
  more: Is there anything else?
  goodbye: Thank you for calling. Goodbye!
  not_understood: Sorry, I did not understand.
  still_not_understood: I am sorry, I still do not understand. You can also type, or tap a card.
  empty: I did not hear you.
  too_long: Please say it in a few words.
  restart: All right, let's start again.
  agreed: All right.
  check: Did you say {value}?
  no_such_date: There is no such day.
  decimal_mark: "."
  and: and
  or: or
  price: "€{amount}"
  at_time: at {time}
  ask_among: "{options}?"
  unsure: Sorry, I did not hear that well.
  silence: Are you still there?
  still_silent: I cannot hear you.
  no_such: I cannot find that.
  ask_change: All right. What would you like to change?
  not_done: All right, we will leave it.
  check_goodbye: Do you want to end the call?
  check_restart: Do you want to start again?
  check_operator: Do you want to speak to an operator?
  offer_operator: I am sorry, I cannot understand you. Do you want to speak to an operator?
  operator: an operator
  transfer: I will put you through to {name}. One moment, please.
  no_answer: I am sorry, there is no answer. Would you like to leave a message?
  ask_message: Please say your message, with your name and phone number. When you are finished, stay silent or hang up.
  message_taken: I have saved your message for {name}.
  message_text: "It says: “{text}”."
  ask_anything_to_add: Would you like to add anything?
  ask_addition: Please say what you would like to add.
  addition_taken: I have added that to your message for {name}.
  message_stands: Your message is saved.
  message_not_erased: The message has already been sent, but you can add a correction.
  no_message: I have not saved any message.
  message_too_long: I have not saved that, because it is over {count} characters. Please type it in parts.
  yes_or_no: I have not done anything yet. Please say just yes or no.
  waiting: Of course, take your time.
  half_understood: I am not sure that I understood all of that.
  check_question: Is this your question? “{question}”
  no_information: I am sorry, I do not have that information.
  offer_person: I can put you through to a person, or take a message. Do you want to speak to an operator?
  may_ask_for_person: For that, you can ask me for an operator or leave a message.
  complaint: I am sorry about that. Someone on the staff needs to look at it.
  identity: I am an automatic assistant, not a person. You can ask me for an operator at any time.
  wish: Part of what you ask is something that I cannot arrange.
  one_at_a_time: One thing at a time.
  next_task: Now for the next one.
  cannot_help: I am sorry, I do not know how to help with that.
