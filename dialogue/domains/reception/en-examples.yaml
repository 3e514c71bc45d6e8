# Sentences that a language model wrote, beside the templates. A `$slot` is any name.

examples:
  "transfer":
    - Would $person happen to be in today?
    - I am returning a call from $person.
    - Could you patch me through to $department?
    - I'd like a word with $person if that's possible.
    - Put $person on the line for me.
    - I need to get hold of $person urgently.
    - Hi, I was hoping to catch $person.
    - Can you try $person for me?
    - Forward my call to $department.
    - Ring through to $person, would you?
    - I have a question for the $department people.
  "lookup field=extension":
    - Which extension reaches $person?
    - Do you know what number I can get $person on?
    - I lost the direct number of $department.
    - Look up the phone for $person.
    - What do I dial to get $person directly?
  "lookup field=email":
    - Where can I send $person an email?
    - I need to mail a document to $department, what's the address?
    - Could you spell out the email of $person?
    - What address should I write to for $person?
  "lookup field=office":
    - Whereabouts in the building is $person?
    - I have to drop something off for $person, which room?
    - How do I get to $department?
    - On what floor will I find $person?
    - Where is $department located?
  "lookup field=hours":
    - What time does $person usually arrive?
    - When is a good time to visit $department?
    - Is $department open in the afternoon?
    - How late does $person stay?
    - Which days does $person see people?
  "lookup":
    - What do you have on file for $person?
    - Look up $person in the directory.
  "dial":
    - Ring this number for me, 612 345 678.
    - I need an outside line to 961234567.
    - Place a call to 600 100 200.
    - Could you phone a number for me?
  "message":
    - Could you pass something on to $person?
    - Please take a message for $department.
    - I'd like to leave word for $person.
    - Tell $person that I called.
    - Can I get the voicemail of $person?
    - Let me record a note instead.
  "inform":
    - The one who works in $department.
    - I mean $person.
    - The surname is $person.
    - It should be $person, I think.
    - Her name is $person.
  "yes":
    - Yes, that is exactly right.
    - Sure, go for it.
    - Sounds perfect to me.
    - Yeah, that suits us.
    - Please go ahead.
    - That would be lovely, thanks.
    - Yep, all correct.
    - Alright then, do that.
  "no":
    - No, that is not what I said.
    - Nope, you got it wrong.
    - I would rather not.
    - No, that does not suit me.
    - Not quite.
    - No thank you, not today.
  "repeat":
    - Sorry, I missed that.
    - Could you go over that again?
    - You were breaking up, one more time please.
    - What was the last part?
    - Say again?
  "help":
    - I am not sure how this works.
    - What sort of things can I ask you?
    - I am a bit confused, what should I say?
    - What are you able to do for me?
  "restart":
    - Scrap all that and start from the top.
    - Let's take it from the beginning.
    - Can we wipe that and begin again?
  "operator":
    - I would rather deal with a real human.
    - Is there an actual person I could talk to?
    - Stop, get me a member of staff.
    - I am tired of talking to a machine.
  "goodbye":
    - That is everything, thanks for your time.
    - Great, have a lovely evening.
    - Cheers, bye now.
    - Nothing more for today, thank you.
    - I have to go, take care.
  "unknown":
    - My car broke down on the highway.
    - Find me a cheap flight to Paris.
    - I want to watch my weight.
    - Can you help me find a dentist nearby?
    - Search for a good Italian restaurant.
    - What is the score of the match?
    - I need to pay my electricity bill.
    - How tall is Mount Everest?
    - I am looking for a new apartment.
    - Play some jazz for me.
    - What time does the bank close?
    - I would like to order two pizzas.
    - She has lived in the city for many years.
