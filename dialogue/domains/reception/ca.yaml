# The receptionist in Catalan. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  person: {kind: record, names: [persona], stand_in: Marta}
  department: {kind: record, names: [departament]}
  field: {kind: choice, values: [extension, email, office, hours]}
  number: {kind: digits, length: 9, shortest: 3, names: [numero, telefon], rules: [short_number]}

policy: {manager: statistical}

tasks:
  transfer: {takes: [person, department, number], confirm: true}
  lookup: {needs: [field], takes: [person, department, number]}
  dial: {needs: [number], confirm: true}
  message: {takes: [person, department], confirm: true}

synonyms:
  recursos humanos: [recursos humans, personal]
  informática: [d'informàtica, sistemes, suport tècnic]
  contabilidad: [comptabilitat]
  ventas: [vendes, comercial]
  compras: [compres]
  dirección: [direcció, gerència]
  administración: [administració, d'administració]
  asesoría jurídica: [assessoria jurídica]
  mantenimiento: [manteniment]

rules:
  style: /3/ (el | la | en) | /2/ (el senyor | la senyora | el doctor | la doctora | el professor | la professora | la senyoreta)
  someone: /6/ <person> | /5/ <style> <person> | /2/ [<style>] <person> (de | del departament de) <department>
  section: /4/ <department> | /3/ el departament de <department> | /1/ algú de <department>
  who: /3/ <someone> | /1/ <section>
  of_who: /8/ de <who> | /1/ del departament de <department> | /2/ (del | d'en) [senyor | doctor | professor] <person>
  to_who: /8/ a <who> | /2/ al [senyor | doctor | professor] <person> | /1/ al departament de <department>
  put: /3/ (passi'm | passa'm | passe'm | posi'm | posa'm) | /3/ em (passa | passes | posa | poses) | /2/ em (pot | pots | podria) (passar | posar)
  give: /3/ <tell> | /3/ em (dona | dones | pot donar | podria donar) | /1/ (dona'm | doni'm) | /2/ <want> | /4/ (quin | quina) és
  extension: /5/ l'extensió | /2/ el (telèfon | número) | /1/ el número (d'extensió | de telèfon)
  email: /3/ el correu [electrònic] | /2/ (l'email | el mail) | /1/ l'adreça [electrònica | de correu]
  office: /3/ el despatx | /2/ l'oficina | /0.5/ el número de despatx
  hours: /4/ l'horari [d'atenció | de consultes | de feina] | /1/ els horaris
  their: el seu | la seva | la seua
  group: /6/ <digit> <digit> <digit> | /2/ <hundred> (/8/ <pair> | /1/ <digit>) | /1/ <pair> <digit>
  digits: /5/ <group> <group> <group> | /3/ <group> <pair> <pair> <pair> | /1/ <pair> <group> <pair> <pair>
  short_number: /4/ <digit> <digit> <digit> <digit> | /3/ <pair> <pair> | /3/ <group>
  note: /5/ un missatge | /1/ (un encàrrec | una nota | un avís)
  any_slot: /4/ [amb] <who> | /1/ [el] <digits> | /0.5/ per a <who>

intents:
  transfer:
    - <open> (<want> | puc | podria) parlar amb <who> <please>
    - <open> <want> parlar amb <someone>
    - <open> <put> amb <who> <please>
    - <open> (hi és | que hi és | està) <someone> <please> | <open> (busco | busque | demano per | pregunte per) <who> | <open> amb <who> <please>
    - <open> [<put> amb] l'extensió <short_number> <please>
    - <open> <want> (trucar | telefonar | cridar) <to_who> | <open> <want> contactar amb <who>
    - <put> [amb (ell | ella | ells)] <please> | <want> parlar amb (ell | ella | ells)
  lookup:
    - <open> <give> (les dades | informació | el contacte) <of_who> <please>
  lookup field=extension:
    - <open> <give> <extension> <of_who> <please>
    - <open> (quina extensió | quin (número | telèfon)) té <who> | [i] <extension> <of_who> <please>
    - "[i | <give>] <their> (extensió | telèfon | número) | de qui és l'extensió <short_number>"
  lookup field=email:
    - <open> <give> <email> <of_who> <please>
    - <open> quin (correu | mail) té <who> | [i] <email> <of_who> <please> | on puc escriure <to_who>
    - "[i | <give>] <their> (correu [electrònic] | mail | adreça)"
  lookup field=office:
    - <open> <give> <office> <of_who> <please>
    - <open> (on | a quin despatx | en quin despatx | a quina planta) (és | està | treballa | puc trobar) <who>
    - on (és | està) <office> <of_who> | [i] <office> <of_who> | [i | on és] <their> (despatx | oficina)
  lookup field=hours:
    - <open> <give> <hours> <of_who> <please>
    - <open> (quin horari (té | fa) | (a | fins a) quina hora (hi és | atén | treballa | arriba | obre | tanca) | quan (hi és | atén | treballa)) <who>
    - "[i] <hours> <of_who> | [i | quin és] el seu horari | [i] quin horari (té | fa)"
  dial:
    - <open> (marca | marqui | marque | <want> marcar | em pot marcar) [el | el número | aquest número] (/8/ <digits> | /1/ <short_number>) <please>
    - <open> (truca | truqui | telefona | crida | <want> (trucar | telefonar)) al [número | telèfon | mòbil] <digits> <please>
    - <open> <want> (marcar un número | trucar a un (número | mòbil) | fer una (trucada | telefonada) [externa] | línia) | (marcar | marca) [un número]
  message:
    - <open> (<want> | puc | podria) (deixar | deixar-li) <note> [per a <who> | <to_who>] <please>
    - <open> (li puc deixar | deixa-li | tinc | apunti) <note> [per a <who> | <to_who>] | [un] missatge [per a <who>] <please>
    - (digui-li | digues-li) <to_who> que (em truqui | em telefone | he trucat) | <want> avisar <to_who>
  inform:
    - i (<someone> | (el | la) de <who>)
    - una altra persona | un altre (departament | número)
  "yes":
    - sí (amb (ell | ella) | ell | ella | passi'm | marca'l) <please> | (ell mateix | ella mateixa)
  "no":
    - no (és (ell | ella) | és una altra persona) | no marqui | cap dels dos
  repeat:
    - em (pot | pots) repetir (<extension> | <email>) <please> | m'ho pot lletrejar
  operator:
    - (<put> | <want> parlar) amb (recepció | la recepcionista | la centraleta) <please> | centraleta | recepció <please>

answers:
  person:
    - /4/ <who> <please> | /3/ amb <who> | /1/ per a <who> | /1/ de <who> | /0.5/ es diu <person>
    - /3/ <person> | /1/ [amb] (el | la) de <department> | /1/ [amb] (el (primer | segon | tercer) | la (primera | segona | tercera) | l'últim | l'última)
  department:
    - "[amb] [el | la] de <department> | <section>"
  field field=extension:
    - (<extension> | extensió | telèfon) <please>
  field field=email:
    - (<email> | correu) <please>
  field field=office:
    - (<office> | despatx) <please>
  field field=hours:
    - (<hours> | horari) <please>
  number:
    - "[és el | el | al] <digits>"
    - /3/ <digits> | /1/ [el] <short_number>

unrelated:
  - quines películes fan <date> | vull dues entrades

samples: {department: Vendes, number: 612 345 678, detail: el correu}

suggestions:
  - Voldria parlar amb Ana García.
  - Quin és el correu d'Informàtica?
  - Vull deixar un missatge.

prompts:
  welcome: Hola, l'atén la recepció.
  help: El puc passar amb una persona o un departament, dir-li l'extensió, el correu, el despatx o l'horari, marcar un número o prendre un missatge.
  ask_person_transfer: Amb qui vol parlar?
  ask_person_lookup: De quina persona o departament?
  ask_person_message: Per a qui és el missatge?
  ask_person_of_many: Hi ha {count} persones amb aquest nom. Em diu el nom i els cognoms, o el departament?
  ask_department_of_many: Hi ha {count} persones amb aquest nom. De quin departament?
  ask_field: Vol l'extensió, el correu, el despatx o l'horari?
  ask_number: Quin número vol marcar?
  confirm_transfer: Li passo amb {name}?
  confirm_message: Vol deixar un missatge per a {name}?
  confirm_dial: Marco el {number}?
  done_dial: Li he posat el número a la pantalla. Premi'l per trucar.
  number_too_long: Aquest número té massa xifres.
  no_such_person: No trobo ningú amb aquest nom.
  no_such_department: No trobo aquest departament.
  no_such_extension: No trobo aquesta extensió.
  tell_extension: L'extensió de {name} és la {value}.
  tell_email: El correu de {name} és {value}.
  tell_office: "Pot trobar {name} aquí: {value}."
  tell_hours: L'horari de {name} és {value}.
  not_on_record: No em consta {detail} de {name}.
  person_in: "{name} ({department})"
  only_name: "{name}"
  value_field_extension: l'extensió
  value_field_email: el correu
  value_field_office: el despatx
  value_field_hours: l'horari
