# What the scripted callers say. Accents are espeak-ng's.
es:
  accents: [es, es-419]
  days: [hoy, mañana, pasado mañana, el jueves, el viernes, el sábado, el domingo]
  numbers: cero una dos tres cuatro cinco seis siete ocho nueve diez once
  tickets: [entrada, entradas]
  times: {0: "a las {hour}", 15: "a las {hour} y cuarto", 30: "a las {hour} y media", 45: "a las {next} menos cuarto"}
  openings:
    - "Hola, quería {seats} para {film}."
    - "Buenas tardes, me gustaría ver {film} {date}."
    - "Quiero reservar {seats} para {date}."
    - "{seats} para {film}, {date} {time}, por favor."
    - "Quisiera comprar unas entradas."
    - "¿Me reserva {seats} para {film} {date}?"
    - "Nos apetece ir a ver {film} {date} {time}."
    - "Necesito {seats}, por favor."
  answers:
    film: ["{film}.", "Para {film}.", "Queremos ver {film}."]
    date: ["{date}.", "Para {date}.", "{date}, si puede ser."]
    time: ["{time}.", "{time}, por favor.", "Mejor {time}."]
    seats: ["{count}.", "{seats}.", "{count}, por favor."]
  corrections: ["No, {}.", "No, he dicho {}."]
  agreements: ["Sí.", "Sí, por favor.", "Vale.", "Sí, perfecto."]
en:
  accents: [en-us]
  days: [today, tomorrow, the day after tomorrow, on Thursday, on Friday, on Saturday, on Sunday]
  numbers: zero one two three four five six seven eight nine ten eleven
  tickets: [ticket, tickets]
  times: {0: "at {hour} o'clock", 15: "at {hour} fifteen", 30: "at half past {hour}", 45: "at {hour} forty five"}
  openings:
    - "Hello, I'd like {seats} for {film}."
    - "Good evening, I would like to see {film} {date}."
    - "I want to book {seats} {date}."
    - "{seats} for {film}, {date} {time}, please."
    - "I would like to buy some tickets."
    - "Could you book me {seats} for {film} {date}?"
    - "We feel like going to see {film} {date} {time}."
    - "I need {seats}, please."
  answers:
    film: ["{film}.", "For {film}.", "We want to see {film}."]
    date: ["{date}.", "{date}, please.", "{date}, if possible."]
    time: ["{time}.", "{time}, please.", "Make it {time}."]
    seats: ["{count}.", "{seats}.", "{count}, please."]
  corrections: ["No, {}.", "No, I said {}."]
  agreements: ["Yes.", "Yes, please.", "Okay.", "Yes, perfect."]
ca:
  accents: [ca]
  days: [avui, demà, demà passat, dijous, el divendres, dissabte, el diumenge]
  numbers: zero una dues tres quatre cinc sis set vuit nou deu onze
  tickets: [entrada, entrades]
  times: {0: "a les {hour}", 15: "a les {hour} i quart", 30: "a les {hour} i mitja", 45: "a tres quarts de {next}"}
  openings:
    - "Hola, volia {seats} per a {film}."
    - "Bona tarda, m'agradaria veure {film} {date}."
    - "Vull reservar {seats} per {date}."
    - "{seats} per a {film}, {date} {time}, si us plau."
    - "Voldria comprar unes entrades."
    - "Em reserva {seats} per a {film} {date}?"
    - "Ens ve de gust anar a veure {film} {date} {time}."
    - "Necessite {seats}, per favor."
  answers:
    film: ["{film}.", "Per a {film}.", "Volem vore {film}."]
    date: ["{date}.", "Per {date}.", "{date}, si pot ser."]
    time: ["{time}.", "{time}, si us plau.", "Millor {time}."]
    seats: ["{count}.", "{seats}.", "{count}, per favor."]
  corrections: ["No, {}.", "No, he dit {}."]
  agreements: ["Sí.", "Sí, si us plau.", "D'acord.", "Sí, perfecte."]
