# What is taken word for word in English. es-phrases.yaml explains the sections.

phrases:
  "yes":
    - yes [i do | i would | i am | it is] | yeah | yea | yeh | yep | yup | aye | ok | okay | okey | okey dokey | affirmative | sí
    - sure [thing] | for sure | of course | absolutely | definitely | certainly | exactly | indeed | by all means | why not | alright | all right | agreed | i agree | i accept | deal | you bet
    - "[that's | that is | it's | it is | everything is | everything's] [all | exactly | absolutely | just] (correct | perfect | great | excellent | lovely | brilliant | wonderful | fantastic | awesome)"
    - (that's | that is | it's | it is | everything is | everything's) [all | exactly | absolutely | just] (right | fine | good) | all (good | fine) | very good | fine | spot on
    - "[that | it | all | that all] (sounds | looks | seems) (good | great | fine | perfect | right | lovely | correct) [to (me | us)] | sounds like a plan"
    - "[that | it] works [for (me | us)] | (that will | that'll) (work | do) | (that | it) suits (me | us) | (that would | that'd | that will | that'll) be (great | fine | good | lovely | perfect | nice)"
    - go [right] ahead [with (it | that)] | go for it | proceed | please do | let's (do (it | that | this) | go ahead | go for it)
    - i confirm [it | that] | confirmed | no problem [at all] | not a problem

  orders:
    - please | good | cool | nice | (that's | that is) (it | okay | ok) | i do | i would | gladly | with pleasure
    - confirm [it | that] | do (it | that | so) | go on | carry on

  padding:
    - please | pls | plz | if (you would | you could | you don't mind | you please | possible)
    - (thanks | thank you | many thanks) [a lot | so much | very much] [for (your help | that | everything)] | thx | ty | cheers | [that's] very kind [of you] | much appreciated | i appreciate it
    - sir | madam | ma'am | mate | man | then | uh huh | (by | with | for) me | now | right (now | away)

  joins:
    - and | so | just | right | well | oh | ah | um | uh | mm

  restatements:
    - no (worries | doubt) | don't worry [about it] | (i'm | i am | we're | we are) [quite | absolutely] (sure | certain | positive) | i said yes | sorry
    - you (can | may) (go ahead | proceed | confirm [it] | do (it | that)) | (i'd | i would) like that | i (want | would like) to | i'd (like | love) to
    - (that's | that is) (what i (want | wanted | asked for) | all | everything) | nothing else

  links:
    - for | at | on | in | to | with | the | from

  as_proposed:
    - (don't | do not) change (anything | a thing) | no (change | changes) [needed] | no need to change anything | nothing to change | [just | keep it] as it is | as is | like that
    - that one | (that's | that is) the one

  orders_operator:
    - put me through | connect me | transfer me
  restatements_operator:
    - "[to] (an operator | the operator | a person | a human) | i'll (hold | wait)"
  orders_goodbye:
    - goodbye | bye | hang up | end (it | the call)
  orders_restart:
    - "[let's] start (again | over)"
  orders_message:
    - i'll leave (one | a message)
  restatements_message:
    - "[(i'd like | i would like | i want) to leave] a message"

  verb_forms:
    - verb [it | them | that]

  message_padding:
    - please | thanks | thank you | sorry | excuse me | well | okay | ok | oh | um | uh | actually | yes | no
  message_repeat:
    - "[(can | could | would) you] [please] (repeat [that | it | the question] | say (that | it) again) | say again | come again | again | pardon [me] | sorry | excuse me | hello"
    - what [was that | did you say] | i (didn't | did not | couldn't | can't) (hear | understand | catch | get) [that | you]
    - help | what (do | should) i (say | do) | (can | do | should | shall) i (start | speak | talk) [now] | now | (is it | are you) recording | can you hear me
  message_wait:
    - (wait | hold on | hang on) [a (moment | second | minute | sec)] | [give me | just] (a | one) (moment | second | minute | sec) | let me (think | see)
  message_goodbye:
    - "[nothing [else] | that's all | that is all | that's it | never mind] (goodbye | good bye | bye [bye] | see you [later])"
  message_none:
    - no | nope | nah | not now | nothing [else | more] | none | no need | never mind | nevermind | forget it | leave it | [it] doesn't matter | (i'd | i would) rather not
    - stop | cancel [it | that | the message] | start (again | over) | no message | i (changed | have changed) my mind | i've changed my mind
    - (i don't | i do not) want to [leave (a message | one | any message) | add anything [else]] | nothing to add | (that's | that is) (all | it | everything)
  message_complete:
    - thanks [a lot] | thank you [very much] | [that's | that is] (correct | right | fine | perfect | good | great | enough) | that will do | i'm (done | good) | okay | ok
  message_wrong:
    - (that's | that is | it's) (wrong | not right | not it) | i made a mistake | [i want to] (delete | erase | change | correct) (it | that | the message)
  message_more:
    - "yes [please] | [yes] [(i'd like | i would like | i want) to] add something [else | more] | [yes] (one more | another) thing"
  message_operator:
    - "[(i want to | i'd like to | i'd rather | can i) (speak | talk) to | put me through to] (an operator | the operator | a person | a human) | operator"

cues:
  conditional: '\b(confirm|cancel|book|do)( it| that)? tomorrow|\btomorrow i confirm|\bif\b(?! (possible|you (would|could|please|don.?t mind)))'
  half_hearted: '^\W*(that|it).?s (ok|okay|alright|all right)\W*(thank\w+( you)?)?\W*$|^\W*(yeah\W+yeah|sure\W+sure|(yeah\W+yeah|right)\W+sure|(oh|ah)\W+(sure|great|ok|okay|wonderful|brilliant))\W*$'
  against_operator: '^\W*((that|it).?s fine|all good)\b(?!.*(through|connect|transfer))'
  rhetorical: '\bwhy not ?\?'
  declines: '\b(forget (it|that)|never ?mind|leave it|keep (it|them|my|the)|(of course|certainly|absolutely|definitely|rather|better) not)\b|\bno\W*$'
  waits: '\b(wait|hold on|hang on|(a|one) (moment|second|sec|minute)|let me (think|check|see|ask)|(a|one|quick) question)\b'
  contrasts: '\b(but|though|although|except|only|instead)\b'
  another: '\b(another|different|other)$'
  undoes: 'cancel|delet|remov|erase|refund|return|unsubscrib'
  requests: '\bi want to (\w{3,})\b'
  names_operator: '\b(operator|a (real )?person|human|agent|manager|box office|to someone$)'
  doubts_operator: '\b(don.?t|do not|no need to) (put|transfer|connect|need|(want )?(to )?((speak|talk) (to|with) )?(an?|the|any) (operator|person|human|agent))|\b(if|later|when)\b(?! possible).*\b(operator|person|human|agent)'
  redirects: '^\W*(no|sorry|actually)\W+(not for [\w ]{2,30}\W+)?((it.?s|it is|make it) )?for( \w+){1,4}\W*$'
  dictates: '^\W*((yes|yeah|sure|ok|okay|please|thanks|and|also|oh|no|just|(can|could) you)\W+)*((tell|ask|remind) (him|her|them)\b|(tell|ask|remind) (?P<to>(?!me\b)[\w ]{2,40}?) (that|to|i)\b|let (him|her|them) know|say (that|i)\b|this is (?!(fine|good|right|correct|perfect)\b)\w|my (name|number|phone|mobile|email|extension)\b|((he|she|they) can )?(call|ring|phone|reach) me\b|add (that|my)\b|i forgot\b|it.?s urgent|the number is\b|i (can.?t|cannot) (come|go|make it)\b)'

reactions:
  - /3/ <yes> | /1/ no
  - <yes> [but] (wait | wait a moment | hold on | hang on | one moment | just a second | first a question | not yet | another day | later | forget it | only if | i have a question | let me think)
  - (/3/ yes | /1/ <yes>) (don't worry | don't change anything | no problem | please go ahead | thank you | thanks a lot | i'm sure | please do it) | if (there is | it's | you | i can)
