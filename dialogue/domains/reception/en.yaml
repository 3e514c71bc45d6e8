# The receptionist in English. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  person: {kind: record, names: [person], stand_in: Marta}
  department: {kind: record, names: [department]}
  field: {kind: choice, values: [extension, email, office, hours]}
  number: {kind: digits, length: 9, shortest: 3, names: [number, phone], rules: [short_number]}

policy: {manager: statistical}

tasks:
  transfer: {takes: [person, department, number], confirm: true}
  lookup: {needs: [field], takes: [person, department, number]}
  dial: {needs: [number], confirm: true}
  message: {takes: [person, department], confirm: true}

synonyms:
  recursos humanos: [human resources, HR, personnel]
  human resources: [HR, personnel]
  informática: [tech support, technical support, computing]
  contabilidad: [accounting, accounts]
  accounting: [accounts]
  ventas: [sales]
  compras: [purchasing]
  dirección: [management]
  administración: [administration]
  asesoría jurídica: [legal]
  mantenimiento: [maintenance]

rules:
  style: mister | missus | miss | doctor | professor | /0.1/ (mr | mrs | ms | dr)
  someone: /10/ <person> | /2/ <style> <person> | /2/ <person> (in | from) <department>
  section: /4/ <department> | /3/ the <department> department | /1/ someone (in | from) <department> | /0.5/ the <department> (team | office)
  who: /3/ <someone> | /1/ <section>
  of_who: (for | of) <who>
  put: "[<can>] (/3/ put me through to | /2/ connect me (to | with) | /2/ transfer me to | /1/ get me)"
  give: /2/ <tell> | /2/ [<can>] give me | /1/ <want> | /4/ (what's | what is) | /1/ do you have | /1/ (can | could | may) i (have | get)
  extension: /5/ extension [number] | /2/ (phone | telephone) number | /1/ number | /0.3/ direct line
  email: /3/ email | /2/ email address | /0.2/ e mail
  office: /3/ office | /1/ (office | room) number | /0.5/ location
  hours: /3/ hours | /2/ (office | working | opening) hours | /1/ schedule
  their: his | her | their
  group: /6/ <digit> <digit> <digit> | /0.5/ <digit> double <digit> | /1/ <digit> <pair>
  digits: /5/ <group> <group> <group> | /1/ <group> <pair> <pair> <pair> | /1/ <group> <group> <digit> <group>
  short_number: /4/ <digit> <digit> <digit> <digit> | /2/ <pair> <pair> | /3/ <group>
  note: /5/ a message | /1/ (a note | a voicemail | a voice message)
  any_slot: /4/ [to | with] <who> | /1/ <digits> | /0.5/ for <who>

intents:
  transfer:
    - <open> (<want> to | (can | could | may) i) (speak | talk) (to | with) <who> <please>
    - <open> <want> to speak to <someone>
    - <open> <put> <who> <please>
    - <open> is <someone> (there | in | available | around) | <open> (i'm looking for | i'm calling for | i'm trying to reach) <who>
    - <open> [<put>] extension <short_number> <please>
    - <open> (<want> to (reach | contact | call | get through to) | call) <who> <please>
    - (put me through | connect me | transfer me) [to (him | her | them)] <please> | <want> to (speak | talk) to (him | her | them)
  lookup:
    - <open> <give> the (details | contact details | information) <of_who> <please>
  lookup field=extension:
    - <open> <give> the <extension> <of_who> <please>
    - <open> <give> <person> <extension> | <open> what <extension> (is | does) <who> [have | on] | [and] the <extension> <of_who> <please>
    - "[and | <give>] <their> <extension> | whose extension is <short_number>"
  lookup field=email:
    - <open> <give> the <email> <of_who> <please>
    - <open> <give> <person> <email> | [and] the <email> <of_who> <please> | how (can | do) i (email | write to) <who>
    - "[and | <give>] <their> <email>"
  lookup field=office:
    - <open> <give> the <office> <of_who> <please>
    - <open> (where (is | can i find | do i find) | (which | what) (office | room | floor) is) <who> [in] | where does <someone> (work | sit)
    - where is (<person> | <their>) office | [and | <give>] <their> <office> | where is the office <of_who>
  lookup field=hours:
    - <open> <give> the <hours> <of_who> <please>
    - <open> (when | what time | what hours | until what time) (is <who> (in | open | available) | does <who> (work | open | close | leave | get in))
    - <open> (what are | <give>) <person> <hours> | [and | what are] <their> <hours> | what are the <hours> <of_who>
  dial:
    - <open> ([<can>] | <want> to) (dial | call) [the number | this number] (/8/ <digits> | /1/ <short_number>) <please>
    - <open> <want> (to (dial | call) (a | an outside) number | to make (a | an outside) call | an outside line) | dial [a number]
  message:
    - <open> (<want> to | (can | could) i) leave <note> [for <who>] <please>
    - <open> ([<can>] (take | pass on) | leave | i have) <note> [for <who>] | <want> to leave <who> <note> | [a] message [for <who>] <please>
    - "[<can>] (tell | ask) <who> (to call me [back] | that i (called | will be late))"
  inform:
    - (and | what about) <who>
    - someone else | (another | a different) (person | department | number)
  "yes":
    - yes (him | her | put me through | dial it | that's (him | her)) <please>
  "no":
    - no (not (him | her) | someone else | don't dial) | neither of them
  repeat:
    - "[<can>] (repeat | spell) the (<extension> | <email>) <please> | <can> spell (it | that)"
  operator:
    - "[<put>] (reception | the receptionist | the switchboard | the front desk) <please>"

answers:
  person:
    - /4/ <who> <please> | /1/ (to | with | for) <who> | /0.5/ (the name is | it's) <person>
    - /3/ <person> | /1/ the one in <department> | /1/ the (first | second | third | last) [one]
  department:
    - "[the one] (in | from) <department> | <section>"
  field field=extension:
    - "[the] <extension> <please>"
  field field=email:
    - "[the] <email> <please>"
  field field=office:
    - "[the] <office> <please>"
  field field=hours:
    - "[the] <hours> <please>"
  number:
    - "[it's | the number is] <digits>"
    - /3/ <digits> | /1/ <short_number>

unrelated:
  - what movies are on <date> | i want two tickets

samples: {department: Sales, number: 612 345 678, detail: the email}

suggestions:
  - I would like to speak to Ana García.
  - What is Ana García's email?
  - I want to leave a message.

prompts:
  welcome: Hello, this is reception.
  help: I can put you through to a person or a department, tell you their extension, email, office or hours, dial a number, or take a message.
  ask_person_transfer: Who would you like to speak to?
  ask_person_lookup: For which person or department?
  ask_person_message: Who is the message for?
  ask_person_of_many: There are {count} people with that name. Can you tell me the full name, or the department?
  ask_department_of_many: There are {count} people with that name. In which department?
  ask_field: Would you like the extension, the email, the office or the hours?
  ask_number: What number would you like to dial?
  confirm_transfer: Shall I put you through to {name}?
  confirm_message: Would you like to leave a message for {name}?
  confirm_dial: Shall I dial {number}?
  done_dial: The number is on your screen. Press it to call.
  number_too_long: That number has too many digits.
  no_such_person: I cannot find anyone with that name.
  no_such_department: I cannot find that department.
  no_such_extension: I cannot find that extension.
  tell_extension: The extension for {name} is {value}.
  tell_email: The email for {name} is {value}.
  tell_office: "You can find {name} here: {value}."
  tell_hours: The hours for {name} are {value}.
  not_on_record: I do not have {detail} for {name}.
  person_in: "{name} ({department})"
  only_name: "{name}"
  value_field_extension: the extension
  value_field_email: the email
  value_field_office: the office
  value_field_hours: the hours
