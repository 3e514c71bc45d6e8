# The cinema in English. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  film: {kind: record, names: [movie, film], stand_in: Titanic}
  genre: {kind: record, stand_in: comedy}
  venue: {kind: record, names: [cinema, theater, theatre], stand_in: the Odeon}
  date: {kind: date, names: [day, date], rules: [weekday]}
  time: {kind: time, names: [time, showing, showtime], rules: [clock]}
  seats:
    kind: count
    rules: [amount, party, one]
    names: [tickets, ticket, tix, seats, seat, people, person, persons, adults, adult, children, child, kids, kid, us, passes]
  code: {kind: digits, length: 6, names: [code, reference], identifies: [booking, reservation]}

policy: {manager: statistical}

tasks:
  list_films: {takes: [genre, venue, date, time]}
  showtimes: {needs: [film], takes: [venue, date, time]}
  price: {takes: [film, venue, date, time, seats]}
  film_info: {needs: [film]}
  book: {needs: [film, date, time, seats], takes: [venue, genre], confirm: true}
  cancel: {needs: [code], confirm: true}
  check: {needs: [code]}
  change: {needs: [code], takes: [film, venue, date, time, seats], confirm: true}

synonyms:
  animación: [animation, animated, cartoon, cartoons]
  animation: [animated, cartoon, cartoons]
  comedia: [comedy, comedies, funny]
  comedy: [comedies, funny]
  terror: [horror, scary]
  horror: [scary]
  ciencia ficción: [science fiction, sci fi]
  science fiction: [sci fi]
  aventuras: [adventure]
  acción: [action]
  suspense: [thriller, mystery]
  romance: [romantic, love story]
  romántica: [romance, romantic]
  bélica: [war]
  documental: [documentary, documentaries]
  fantasía: [fantasy]

rules:
  tickets: /8/ tickets | /2/ seats | /1/ movie tickets
  seats: /8/ <amount> <tickets> | /2/ one (ticket | seat) | /0.5/ a single ticket | /1/ a (couple | pair) of <tickets>
  party: (for | we are | there are) <amount> [people] | for one [person] | (there are | there will be | for) <amount> of us | a party of <amount>
  at: at [the] <venue>
  title: /8/ <film> | /1/ the (movie | film) <film>
  movie: /3/ movie | /1/ film | /0.15/ flick | /0.15/ show | /0.15/ (3d | imax | regular) show
  movies: /3/ movies | /1/ films
  "on": /3/ playing | /3/ showing | /2/ on
  see: see | watch
  buy: /4/ book | /3/ buy | /2/ get | /2/ reserve | /1/ purchase | /0.3/ order
  find: /4/ find | /2/ search for | /1/ look for | /1/ (look up | show | suggest | recommend | list | pick | get | check)
  times: /3/ showtimes | /2/ show times | /3/ times | /1/ showings | /0.5/ (screenings | timings | show timings | movie times | schedule)
  kind: good | nice | new | great | interesting | fun | cool | decent | regular | imax | 3d | particular | certain
  place: >-
    (in | near | around) (town | my area | the area | the city | downtown | San Jose | San Francisco | Santa Rosa | Oakland | Palo Alto | Madrid | here | me)
    | at (a | the | my) [local | nearest] (theater | cinema | theatre | movie theater) [nearby | near me] | nearby
  show_type: (in | as a) (imax | 3d | regular) [show | format | showing] | with a (regular | imax | 3d) (show | showing | screening)
  reason: i'm bored | i am bored | i have some free time | i have (nothing to do | the day off | a date) | i feel like going out | my friends are (visiting | in town) | i love movies | it's been a long week
  details: >-
    /3/ <NULL> | /2/ <when> | /3/ <when> <time> | /1/ <time> | /1/ <time> <date>
    | /0.5/ [<when>] [<time>] <at> | /0.3/ <at> <when> [<time>]
  digits: /6/ <digit> <digit> <digit> <digit> <digit> <digit> | /1/ <pair> <pair> <pair>
  any_slot: /3/ <when> | /3/ <time> | /1/ <when> <time> | /2/ <seats> | /2/ <amount> | /2/ <title> | /0.5/ <at> | /0.5/ <part>
  booking: (/4/ my | /2/ the | /1/ a) (booking | reservation) | my tickets
  verify: /4/ check | /3/ confirm | /1/ (verify | look up | double check | check on | review | see)
  with_code: /3/ [and] (the | my) (code | reference) is <digits> | /2/ with [the] (code | reference) <digits> | /2/ [number | code | reference | it's] <digits>
  to_other: to (<date> [<time>] | <clock> | another (day | time | showing))
  one: /4/ one | /2/ just (one | me) | /1/ only one | /1/ a couple | /1/ <few> adults and (one child | <few> children)

intents:
  list_films:
    - <open> (what | which) <movies> are <on> [<when>] [<at>]
    - <open> (what's | what is) <on> [<when>] [<time>] [<at>]
    - <open> (what | which) <movies> (do you have | are there | are you showing | are available | can i <see>) [<when>]
    - <open> what can (i | we) <see> [<when>] [<at>]
    - <open> <tell> (what's | what is | what <movies> are) <on> [<when>]
    - <open> (are there | do you have | are you showing) any [<genre>] <movies> [<on>] [<when>]
    - <open> (is there | do you have | i'm looking for | <want> to <see>) a <genre> [<movie>] [<when>]
    - <open> what <genre> <movies> (are <on> | do you have) [<when>]
    - <open> (what's on | is there anything) (for (kids | children) | that isn't <genre> | [<date>] (after | before) <clock>) | which is the (shortest | longest) [<movie>]
    - what do you recommend [<when>] | what else is <on> | what's new | list the <movies> | the (listings | program) <please>
  showtimes:
    - <open> (what time | when) is <title> [<on>] [<when>] [<at>]
    - <open> (what time | when) does <title> (start | begin | play | show) [<when>]
    - <open> (what are | <tell> | <want> | give me) the <times> (for | of) <title> [<when>]
    - <open> (what times | when) (can i <see> | are you showing | do you have for) <title> [<when>]
    - (is <title> <on> | are you showing <title>) (<when> | <time> | <part>)
    - <open> (what time | when) does (it | <title>) (end | finish)
    - (what time | when) is it [<on>] [<when>] | what are the <times> [<when>] | [the] <times> [for <title>] <please>
    - (when | what time) is the (next | last | first) (show | showing) [of <title>]
  price:
    - <open> how much (is (a | the | one) ticket | are [the] tickets | are <seats>) [for <title>] [<when>] [<time>]
    - <open> how much (does | would | will) (it | that | a ticket) (cost | be) [to <see> <title>] [<when>]
    - <open> how much do [the] tickets cost [for <title>] | how much is <title> [<when>]
    - <open> (what's | what is | <tell>) the [ticket] (price | cost) [(of | for) (a ticket | the tickets | <title>)] [<when>]
    - "[and] how much [is (it | that)] [in total] | [the | ticket] prices <please> | what are the prices | is it expensive"
  film_info:
    - <open> (what's | what is) (<title> | it) about | how long is (<title> | it | the <movie>)
    - <open> what (genre | kind of <movie> | type of <movie> | rating) is (<title> | it) | (what's | what is) (<title> | it) rated
    - is (<title> | it) (suitable | okay | good | appropriate) for (kids | children) | is (<title> | it) (scary | long | any good)
    - <open> (tell me [more | something] | <want> (to know more | [more | some] information)) about (<title> | it)
    - (what's | what is) the (plot | story | rating | age rating | genre | length | running time | synopsis) (of | for) <title>
  book:
    - <open> <want> [to <buy>] <seats> (for | to <see>) <title> <details> <please>
    - <open> <want> [to <buy>] <seats> for <title> <when> <time>
    - <open> <want> [to <buy>] (<seats> | [some] <tickets> | a ticket) <details> <please>
    - <open> <want> to <buy> [<tickets>] [for <title>] <details> [<party>]
    - <open> <want> to [go] <see> <title> <details> [<party>]
    - <open> ([<can>] <buy> [me | us] | (can | could) (i | we) (<buy> | have) | give me) (<seats> | <tickets>) [(for | to) <title>] <details> <please>
    - <open> <seats> (for | to) <title> <details> <please>
    - <open> (<want> to | can i) make a (booking | reservation) [for <title>] <details>
    - <buy> [<tickets> | <seats>] [for <title>] | (another | a new) booking | are there [any] <tickets> [left] for <title> [<when>]
  cancel:
    - <open> (<want> to | can i | <can>) cancel [(my | a | the) (booking | reservation | tickets | order)] <please>
    - <open> [<want> to] cancel (my | the) (booking | reservation) [[with] [the] code | number] <digits>
    - cancel [it | (my | the) (booking | reservation | tickets)] <please> | cancellation | <want> to return my tickets
    - (i | we) can't (go | come | make it) [anymore] [<want> to cancel]
  check:
    - <open> (<want> to | i [just] wanted to | can i | <can>) <verify> <booking> [<with_code>] <please>
    - <open> (<want> to | i [just] wanted to | <can>) (<verify> | make sure | know) [that | if | whether] (i [still] have a (booking | reservation) | <booking> (is [still] (confirmed | okay | there | valid) | went through | exists)) [<with_code>]
    - <open> (check | look up | verify | read me | read back) <booking> [<with_code>] <please>
    - <open> i (have | made) a (booking | reservation) [<with_code>] [and <want> to (check | confirm | verify) it]
  change:
    - <open> (<want> to | can i | <can>) (change | modify | move | switch) (<booking> | it | them) [<with_code> | <to_other>] <please>
    - (change | move | switch) (<booking> | it | them) <to_other> | <want> to change the (day | time | <movie>) of <booking>
    - <open> (<want> to | can i) (add | remove) <seats> [(to | from) <booking>]
  inform:
    - (one | <few>) (more | less) | <date> not <date> | (after | before) <clock> | [something] (later | earlier)
    - me and (my (wife | husband | son | daughter) | <few> friends) | my (wife | husband) and i
    - (and | what about | how about) (<when> | <time> | <title> | <at> | <part> | <genre>)
    - <title> <details> [<party> | <seats>]
    - <when> [<time>] (<seats> | <party>)
    - <date> instead of <date> | (a | something) <genre> | <genre>
    - (another | a different) (day | time | showing | <movie> | cinema) | [<want> to] change the (day | date | time | <movie> | tickets | number of tickets) | the (day | time | <movie> | tickets)
  "yes":
    - "[<yes>] (book (it | them) | i'll take (it | them)) | yes cancel it"
  "no":
    - "[no] (don't (book | cancel) it | i don't want to book | keep it)"
  repeat:
    - ([<can>] repeat | what was) the code <please>
  operator:
    - (<want> to (speak | talk) to | put me through to) the box office <please>

paraphrases:
  list_films:
    - "[<reason>] (i could (use | enjoy) | i have decided to <see> | i plan to <see> | it is time for) a [<kind>] <movie> [<place>] [<can> <find> one]"
    - "[<reason>] (<can> [help me] | <want> [you] to | help me | i need help to) <find> [me] (a | some) [<kind>] [<genre>] (<movie> | <movies>) [to <see>] [<place>] [<when>]"
    - "[<reason>] (i'm | i am | we are) (looking for | searching for | in the mood for | interested in | trying to find | hoping to find | up for) [a | some] [<kind>] [<genre>] (<movie> | <movies> | something) [to <see>] [<place>] [<show_type>]"
    - "[<reason>] (<want> to | i wanna | let's) (<see> | catch | go to | go see | go watch | check out) (a | some) [<kind>] [<genre>] (<movie> | <movies>) [<when>] [<place>] [<at>] [<show_type>] [can you (help [me] | find [me] (one | something | some))]"
    - "[<reason>] (i feel like | i'm thinking (of | about) | i am planning on | i'm interested in | i'm in the mood for) (watching | seeing | going to) a [<kind>] [<genre>] <movie> [<place>] [any (suggestions | ideas | recommendations)]"
    - <find> [me] [a | some | the] [<kind>] [<genre>] (<movie> | <movies>) [to <see> | that are <on> | <on>] [for me] [<place>] [<at>] [<show_type>] <please>
    - (are there | is there | do you know [of] | have you got) (any | anything | something | a) [<kind>] [<genre>] [<movies> | <movie>] (<on> | out | to <see> | available | in theaters) [now | right now | currently] [<place>] [<when>]
    - (what | which) [<kind>] [<genre>] <movies> are [currently | being] (<on> | out | shown | available | in theaters) [now | right now] [<place>] [<at>]
    - (<want> | can i get) (help | some help | assistance) (finding | searching for | choosing | picking) (a | some) [<genre>] (<movie> | <movies>) [to <see>] [<place>] | <want> (a | some) <movie> (suggestions | recommendations | listings)
  showtimes:
    - (what time | when) (can | could | will) (i | we) [be able to] <see> (it | that | <title> | a <movie>) [<place>] [<when>]
    - "[<reason>] (<can> [help me] | <want> to | help me) (<find> | know | find out | see | tell me | give me) [me] [the | some] [available] <times> (for | of) (<title> | a [particular | specific] <movie>) [<place>] [<at>] [<when>] [<show_type>]"
    - (i'm looking for | <want> | get me | show me | <find> | what are | are there any) [the | some] [available] [<movie>] <times> [for (<title> | a <movie>)] [<place>] [<at>] [<when>]
    - <want> to <see> (<title> | a <movie>) [<when>] [<place>] (what are the <times> | (what time | when) is it <on> | <can> <find> [me] the <times>)
    - (<tell> | <can> find out) (what time | what times | when) (<title> | a <movie>) (is <on> | starts | plays) [<place>] [<at>] [<when>] | is <title> still <on>
  price:
    - (what do | how much do) you charge [for (a ticket | <title>)] | what (will | would) (it | that | <seats>) cost [me | us] | (what's | what is) the total | how (expensive | pricey) is (it | <title>)
  film_info:
    - (give me | <want>) (details | a summary | the details) (of | on | about) <title> | what can you tell me about <title> | can (kids | children | my son) <see> <title> | is <title> a <genre>
  book:
    - "[<reason>] (<can> [help me] | help me | <want> [help] to | i'm looking to | i'm trying to | let's) <buy> [me] (<seats> | [some | the] <tickets> | a [movie] ticket) [(for | to) (<title> | a <movie> | the <movies>)] [<place>] <details> [<show_type>]"
    - (<want> help | i'm interested in | i'm thinking of) (buying | booking | getting | purchasing | reserving) (<seats> | [some] <tickets>) [for (<title> | a <movie>)] <details>
    - <want> to <see> (<title> | a <movie>) [<place>] [<when>] (<can> <buy> [me] | <want> to <buy> | and <want>) (<seats> | [the | some] <tickets>)
    - (grab | hold | save | put aside) [me | us] <seats> for <title> <details> | (i'll | we'll) (take | have) <seats> for <title> <details>
  cancel:
    - <want> to (delete | remove | undo | call off | drop) my (booking | reservation | purchase) | (something came up | my plans changed) <want> to cancel
  check:
    - (<tell> | what are | what is | give me) the (details | status) of <booking> [<with_code>] | (booking | reservation) (status | details) [<digits>] | [<tell>] (what time | when | what day | which <movie>) is my (booking | reservation) [for] [<with_code>]
    - is my (booking | reservation) [<digits>] [still] (confirmed | valid | okay | there | on) [<with_code>] | did my (booking | reservation) go through [<with_code>] | do (i have a | you have my) (booking | reservation) [<with_code>]
    - (what | how many tickets) (did i book | have i booked) [<with_code>] | (i'm calling to | just calling to) <verify> <booking> [<with_code>] | (i'm just | just) (checking | confirming) <booking> [<with_code>]
    - "[i don't want to cancel [it]] i (just | only) (want | wanted) to (check | see) (it | <booking>) | <want> to check another (booking | reservation)"
  inform:
    - (<when> | <time>) (works [for me] | is (fine | good | better) | would be (great | good | better | best) | instead | then)
    - (<want> to (go | <see> it) | let's go | i'm going | i prefer | check | try) (<when> | <time> | <when> <time>) [<place>] [<show_type>]
    - (we'll be | make it | just | only | i need | it's for | it will be) <amount> [<tickets> | people]
    - (i'll (take | go with) | i (choose | pick | prefer) | let's go with | switch to) (<title> | <time> | <date>)

answers:
  film:
    - /4/ <title> <please> | /1/ for <title> | /1/ <want> [to <see>] <title>
    - the (first | second | third | last) [one] <please>
  venue:
    - (<at> | [the] <venue>) <please> | the (first | second) [one]
  date:
    - <when> <please>
    - /3/ <when> <time> | /1/ <weekday>
  time:
    - /3/ <time> <please> | /3/ <clock> <please>
    - /3/ <time> | /1/ the (first | second | third | last | earliest | latest) [one | showing] | /1/ <part>
  seats:
    - /5/ <amount> <please> | /3/ <seats> <please>
    - /4/ <party> | /5/ <one> <please>
  code:
    - "[it's | it is | the code is] <digits>"

samples: {film: Órbita cero, films: Órbita cero, seats: two tickets, day: tomorrow, filters: tomorrow,
          times: at 8 pm, showing: tomorrow at 8 pm, showings: Tomorrow it is on at 8 pm.,
          price: €7, total: €14, lowest: €5, highest: €7, code: "483920", genre: adventure,
          minutes: "95", age: "12", rating: B, screen: "2", venue: Cine Central, venues: Cine Central,
          days: on Wednesday, starts: at 8 pm, ends: at 9:35 pm}

suggestions:
  - What is on this evening?
  - I would like two tickets for Saturday.
  - How much is a ticket?

prompts:
  welcome: Hello, this is the cinema box office.
  help: I can tell you what is on, the times and the prices, book tickets, check, change or cancel a booking, and answer your questions.
  no_such_film: I cannot find that film in the program.
  nothing_known: I have no more information about {film}.
  value_seats_1: one ticket
  value_seats: "{value} tickets"
  value_venue: at {value}
  value_genre: in the {value} category
  MORNING: in the morning
  MIDDAY: at midday
  AFTERNOON: in the afternoon
  EVENING: in the evening
  NIGHT: at night
  ask_film: Which film would you like to see?
  ask_which: Which one would you like?
  ask_date: "{film}. For which day?"
  ask_time: "{showings} At what time?"
  ask_venue: At which cinema, {options}?
  ask_seats: How many tickets would you like?
  ask_code: What is your booking code? It has six digits.
  ask_change: "All right. What would you like to change: the film, the day, the time or the tickets?"
  ask_to_book: Would you like to book tickets?
  films: "{filters} we have {films}."
  films_and_more: "{filters} we have {count} films, including {films}."
  on_programme: right now
  no_films: There are no films {filters}.
  no_programme: There are no showings at the moment.
  no_showings: "{film} has no showings at the moment."
  showings: "{day} it is on {times}."
  showtimes: "{film}. {showings}"
  other_days: It is also on other days.
  absent: "{film} is not on {filters}."
  full: That showing is full.
  all_full: Those showings are full.
  one_left: There is only one seat left.
  few_left: There are only {count} seats left.
  sold_out: "{film} is sold out."
  offer: The nearest is {showing}. Is that all right?
  seats_limit: I can book between one and {count} tickets.
  confirm_booking: "{seats} for {film}, {showing}. The total is {total}. Shall I book it?"
  booked: Your booking is made. Your code is {code}.
  not_done: All right, I will not book anything.
  one_price: A ticket costs {price}.
  price_range: Tickets cost between {lowest} and {highest}, depending on the showing.
  total: For {seats}, the total is {total}.
  about: "{film} is in the {genre} category."
  length: It is {minutes} minutes long.
  for_everyone: It is for all ages.
  for_ages: It is for ages {age} and over.
  rated: It is rated {rating}.
  no_such_booking: I cannot find a booking with the code {code}.
  too_many_codes: I cannot check any more codes in this call.
  confirm_cancel: You have {seats} for {film}, {showing}. Shall I cancel the booking?
  booking_found: Your booking is confirmed. You have {seats} for {film}, {showing}.
  cancelled: Done, your booking is canceled.
  kept: Very well, your booking stands.
  needs_code: I cannot look for a booking without its code.
  booking_has: You have {seats} for {film}, {showing}.
  ask_how_to_change: "What would you like to change: the day, the time, the film or the tickets?"
  confirm_change: That would be {seats} for {film}, {showing}. The total is {total}. Shall I change the booking?
  changed: Done, your booking is changed. Your code is {code}.
  not_changed: I could not change it, and your booking stands as it was.
  changed_elsewhere: I have changed nothing, because that booking is no longer as I found it.
  for_groups: The staff look after larger groups.
  for_age: for children of {age}
  for_children: for children
  from_time: from {time}
  until_time: before {time}
  ends_by: to be out by {time}
  shortest: The shortest is {films}, at {minutes} minutes.
  longest: The longest is {films}, at {minutes} minutes.
  first_showing: "{day}, the first showing is {films}."
  last_showing: "{day}, the last showing is {films}."
  next_showing: The next showing is {films}, {day}.
  cheapest: The cheapest cost {price}, {days}.
  ends: If it starts {starts}, it ends {ends}.
  suits_age: A child of {age} can see it.
  unsuited_to_age: It is not recommended for a child of {age}.
  too_young: Please note that {film} is for ages {age} and over.
  seats_left: Yes, there are tickets left.
  count_left: Yes, there are {count} seats left.
  wish_access: I cannot book wheelchair spaces or accessible seats, only ordinary ones.
  wish_seats: I cannot choose or guarantee particular seats.
  wish_version: I cannot choose or guarantee the version or the format.
  wish_discount: I cannot apply discounts, and book at the ordinary price.
  wish_name: A booking has no name on it; its code is all you need.
  wish_extras: I cannot add extras or send you anything, only book the tickets.
  at_place: It is at {venue}, on screen {screen}.
  at_venues: It is on at {venues}.
  film_of_genre: "{film} ({genre})"
  no_longer: of up to {minutes} minutes
  your_code: Your code is {code}.
  booked_by_phone: "Your booking is made. Your code is {code}. Once more: {code}. To hear it again, say “repeat”."
  films_and_more_by_phone: "{filters} we have {count} films, including {films}. Say “what else is on” to hear others."
  more_times: There are more showings that day.
