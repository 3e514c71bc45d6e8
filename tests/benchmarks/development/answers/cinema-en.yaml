# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: en
answers:
  - question: Where is the cinema?
    answer: We are at 8 Mill Lane, behind the town hall.
    asked:
      - hi, where exactly is the cinema
      - could you tell me how to find the place
      - what street are you on
      - i'm by the town hall, where now
      - i need your postcode for the map
  - question: Is there a car park?
    answer: Use the Mill Lane multi-storey, which is free after six.
    asked:
      - do you have anywhere to park
      - we'll be coming in the van, anywhere to put it
      - will i have to pay for parking in the evening
      - what's the parking situation
      - where do people usually park
  - question: Do you offer student prices?
    answer: Students pay five pounds with a valid card.
    asked:
      - is there a discount for students
      - i'm doing a degree, do i get anything off
      - does my uni id get me a deal
      - any concession for sixth formers
      - how much for students
  - question: Can I bring my own snacks?
    answer: Cold snacks and soft drinks are fine, but no hot food or alcohol.
    asked:
      - am i allowed to bring my own food in
      - would you mind if we brought crisps from the supermarket
      - can i take my mcdonalds in
      - do i have to buy your popcorn or can i bring some
      - is a flask of tea allowed
  - question: Is the building accessible?
    answer: There is level access to all screens and a lift to the bar.
    asked:
      - is the cinema wheelchair accessible
      - my husband uses a mobility scooter
      - are there a lot of steps
      - will a wheelchair get in all right
      - i've got a bad hip, is there an elevator
  - question: I left something behind
    answer: Lost items are kept at the kiosk for four weeks.
    asked:
      - i left my coat there last night
      - i think my scarf is still in screen two
      - did the cleaners find a purse last night
      - who do i ask about a missing phone
      - my daughter lost her teddy at yours
  - question: Do you have subtitled screenings?
    answer: Captioned showings are on Monday evenings, and all screens have a hearing loop.
    asked:
      - are any of the showings subtitled
      - my dad's deaf, can he follow the film
      - which day has captions
      - will my hearing aid work in there
      - do any films have the words on screen
  - question: Can I get a refund?
    answer: Yes, up to two hours before the film starts.
    asked:
      - is it possible to get a refund on tickets
      - what if something comes up, do i lose the money
      - we paid but can't make it, can we be reimbursed
      - are the tickets returnable
      - do you give money back
  - question: Do you host children's parties?
    answer: Yes, for eight or more children, with a party room and popcorn.
    asked:
      - can i have a kids party there
      - my boy is turning nine and wants a cinema do
      - can we celebrate a birthday with you
      - what's in the party package
      - could i bring ten kids for her birthday
  - question: Do you sell gift vouchers?
    answer: Yes, for any amount, and they last a year.
    asked:
      - can i buy gift vouchers from you
      - i'm after a present for a film fan
      - can i get a card with credit on for my niece
      - how long is a gift card valid
      - do you do tokens i can give someone
  - question: How long do the adverts last?
    answer: About twenty minutes.
    asked:
      - how many minutes of adverts are there
      - when does the actual film begin
      - can i skip the trailers
      - is there much advertising beforehand
      - is the listed time when the commercials start
  - question: What is Silver Screen?
    answer: A Thursday morning showing for over-sixties, with free tea and biscuits.
    asked:
      - tell me about silver screen
      - anything for pensioners
      - i'm seventy two, is there a special showing
      - when's the one with the free cuppa
      - do you do something for retired folk
  - question: Is the organ still played?
    answer: Our 1930s Wurlitzer is played before Saturday evening films.
    asked:
      - does anyone still play the organ
      - when can i hear the wurlitzer
      - do you still have the organist
      - is there live music before the film
      - does that old instrument still work
  - question: Do you warn about flashing lights?
    answer: Yes, ask at the kiosk about any film.
    asked:
      - will you tell me if there are flashing lights
      - i have epilepsy, is it safe
      - are there strobe effects
      - my son is photosensitive
      - how do i know if a film could trigger a seizure
  - question: Can I propose on screen?
    answer: Yes, we can show your message before the film for fifty pounds.
    asked:
      - could i propose to my partner on the screen
      - i want to ask my girlfriend to marry me at the cinema
      - could you put up a personal message before the movie
      - can you help with a surprise engagement
      - can i have a dedication shown
  - question: Do you take cash?
    answer: We are card only.
    asked:
      - can i pay in cash
      - can i pay with notes
      - is contactless all right
      - what ways can i pay
      - i've only got coins
  - question: Can under-twelves come alone?
    answer: Children under twelve must be with an adult.
    asked:
      - can a child under twelve come without an adult
      - can i drop my ten year old off and collect him after
      - does a grown up have to stay
      - how old do kids need to be to go by themselves
      - my daughter wants to go with just her friends
  - question: Are you hiring?
    answer: Vacancies are listed on our website.
    asked:
      - do you have any job openings
      - any jobs going
      - i'm looking for weekend work
      - who do i give my cv to
      - do you need ushers
unanswered:
  - can i bring my dog
  - is there wifi
  - what bus goes there
  - are you open on christmas day
  - do you have imax
  - are the seats allocated
  - is there anything gluten free
  - can i hire a screen for my company
  - is the building haunted
  - do you have booster seats
  - who painted the ceiling
  - is there a loyalty card
  - do you sell blu rays
