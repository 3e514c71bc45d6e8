# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: en
answers:
  - question: Opening hours
    answer: Nine to half past five, Monday to Friday.
    asked:
      - hello, when are you open
      - what time do you lot finish
      - is anybody in on a saturday
      - how early can i come by
      - are you open over lunchtime
  - question: Deliveries
    answer: Couriers should use the side door on King Street before four.
    asked:
      - where should deliveries be taken
      - i've got a package for you, which door
      - where should the driver drop the boxes
      - what's the latest i can deliver
      - this is dhl, where do you want it
  - question: Fees
    answer: We charge 180 pounds an hour, and the first half hour is free.
    asked:
      - what are your fees
      - how expensive are you
      - does the initial chat cost anything
      - what's your hourly rate
      - what would i be paying for a solicitor
  - question: Do you do legal aid?
    answer: Only for family and housing cases.
    asked:
      - do you accept legal aid cases
      - i can't afford a lawyer, is there public funding
      - do you take state funded clients
      - i'm on a low income, can the government pay
      - is legal aid available
  - question: Can you witness a signature?
    answer: Yes, and we certify copies for ten pounds each.
    asked:
      - could you witness my signature
      - i need a passport copy certified
      - can someone watch me sign a deed
      - do you do notary type things
      - i need a document stamped as a true copy
  - question: Do you write wills?
    answer: Yes, a simple will costs 200 pounds.
    asked:
      - can you help me write a will
      - i want to sort out who inherits my house
      - can you draw up my last testament
      - how much is it to make a will
      - i need to put my affairs in order before i die
  - question: What should I bring to my first meeting?
    answer: Photo ID, proof of address and any letters about your case.
    asked:
      - what do i need to bring to the meeting
      - do you need to see my passport
      - which papers should i have with me
      - is a utility bill needed
      - anything i need to take along
  - question: Can we meet by video?
    answer: Yes, on Teams or Zoom.
    asked:
      - could we have the meeting by video call
      - i live miles away, must i come in
      - do you do online appointments
      - could it be a facetime sort of thing
      - are remote meetings possible
  - question: How do I complain?
    answer: Write to the senior partner, who replies within ten days.
    asked:
      - i'd like to know how to make a complaint
      - i'm not happy with how my case was handled
      - who deals with grievances
      - your service has been dreadful, what's the process
      - i want to raise a formal concern
  - question: How do I pay my bill?
    answer: By bank transfer or card, quoting your reference.
    asked:
      - how can i pay your bill
      - where do i send the money
      - can i settle up with a credit card
      - what are the options for paying the invoice
      - do you take a bacs payment
  - question: How long do you keep files?
    answer: Seven years, and deeds for ever.
    asked:
      - for how long are files kept
      - would you still have my paperwork from 2015
      - when do you shred old records
      - are my deeds still in storage
      - do you archive closed cases
  - question: Work experience
    answer: We take two students each July.
    asked:
      - do you offer work experience
      - my daughter's studying law and wants a placement
      - do you have summer internships
      - can i shadow someone for a week
      - any vacation schemes
unanswered:
  - is there parking
  - where's your office
  - do you handle divorces
  - is there a lift
  - what's your fax number
  - do you speak polish
  - can i pay monthly
  - are you on linkedin
  - do you do criminal defence
  - which train station is closest
