# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Necesito pedir cita?
    answer: Sí, atendemos solo con cita, salvo urgencias.
    asked:
      - hola, hace falta pedir cita para ir
      - puedo plantarme allí sin más
      - si voy ahora me cogen
      - hay que llamar antes de ir
      - funcionan por orden de llegada
  - question: ¿Atienden urgencias?
    answer: Sí, todos los días hasta las diez de la noche en el 600 11 22 33.
    asked:
      - tienen servicio de urgencias
      - se me ha partido una muela y es domingo
      - tengo un dolor horrible, no puedo esperar a mañana
      - hay dentista de guardia
      - a quién acudo de noche si pasa algo
  - question: ¿Con qué seguros trabajan?
    answer: Con Adeslas, Asisa y DKV.
    asked:
      - qué seguros aceptan
      - tengo sanitas, me entra
      - van por mutua
      - soy de muface con asisa
      - mi póliza dental sirve ahí
  - question: ¿Se puede financiar el tratamiento?
    answer: Hasta en veinticuatro meses sin intereses.
    asked:
      - puedo financiar un tratamiento
      - es mucho dinero de una vez, hay otra forma
      - lo puedo ir pagando por meses
      - dejan pagar en varias cuotas
      - cobran intereses si lo aplazo
  - question: ¿La primera visita es gratuita?
    answer: Sí, incluye revisión y radiografía.
    asked:
      - la primera consulta es gratis
      - cobran por mirarme
      - ir solo a que me valoren cuesta algo
      - la revisión inicial qué vale
      - la radiografía del primer día se paga
  - question: ¿Atienden a niños?
    answer: Sí, tenemos odontopediatra los martes y jueves, desde los tres años.
    asked:
      - también atienden niños
      - mi hijo tiene cinco años y una caries
      - hay dentista infantil
      - ven a críos pequeños
      - desde qué edad puedo llevar a la niña
  - question: Tengo miedo al dentista
    answer: Ofrecemos sedación consciente con un anestesista.
    asked:
      - me da mucho miedo el dentista, qué puedo hacer
      - me pongo muy nerviosa, me pueden dormir
      - me da pánico el torno
      - tienen algo para la ansiedad durante la intervención
      - hacen sedación
  - question: ¿Hacen blanqueamientos?
    answer: Sí, en una sesión de una hora, por doscientos cincuenta euros.
    asked:
      - quería hacerme un blanqueamiento dental
      - tengo los dientes amarillos, qué me pueden hacer
      - cuánto sale aclararse la dentadura
      - quiero una sonrisa más blanca
      - quitan las manchas del café
  - question: ¿Ponen ortodoncia invisible?
    answer: Sí, alineadores transparentes y también brackets.
    asked:
      - hacen ortodoncia de la invisible
      - quiero enderezarme los dientes sin que se note
      - trabajan con invisalign
      - ponen aparato
      - tengo los dientes torcidos
  - question: ¿Puedo comer antes de una extracción?
    answer: Sí, algo ligero. Solo hay que venir en ayunas si hay sedación.
    asked:
      - antes de la extracción se puede comer
      - tengo que ir sin desayunar
      - mañana me sacan una muela, puedo tomar algo antes
      - hace falta ayuno
      - puedo almorzar antes de ir
  - question: ¿Puedo ir si estoy embarazada?
    answer: Sí. Avísenos para evitar las radiografías.
    asked:
      - estoy embarazada, puedo ir igual
      - estoy de cinco meses, hay algún problema
      - espero un bebé, me pueden hacer un empaste
      - es peligroso en el embarazo
      - atienden a gestantes
  - question: ¿Qué pasa si no puedo acudir?
    answer: Avise con veinticuatro horas. Si no, se cobran veinte euros.
    asked:
      - qué ocurre si no puedo ir a la cita
      - me multan si falto
      - con cuánto hay que anular
      - si se me olvida la cita me cobran
      - hay recargo por cancelar el mismo día
  - question: ¿Dan justificante?
    answer: Sí, pídalo en recepción al salir.
    asked:
      - me pueden dar un justificante de la visita
      - mi jefe me pide un papel de que he ido
      - necesito acreditar la visita para el colegio
      - me firman algo para el trabajo
      - hacen certificado de asistencia
  - question: ¿Cómo pido mi historial?
    answer: Por escrito y con su DNI. Lo entregamos en una semana.
    asked:
      - quería pedir mi historial clínico
      - me cambio de dentista y quiero mis radiografías
      - pueden darme copia de mi expediente
      - necesito mis informes
      - quiero llevarme mi historia clínica
  - question: ¿Hay ascensor?
    answer: Sí, y el portal tiene rampa.
    asked:
      - el edificio tiene ascensor
      - mi padre va en silla, podrá subir
      - son muchas escaleras
      - está adaptada la clínica
      - voy con el tacataca, llego bien
  - question: ¿Hablan inglés?
    answer: La doctora Ruiz habla inglés y francés.
    asked:
      - alguien habla inglés en la clínica
      - mi suegra es de londres y no sabe español
      - atienden a extranjeros en su idioma
      - alguien sabe francés
      - en qué lenguas pasan consulta
unanswered:
  - dónde aparco
  - abren los sábados
  - aceptan tarjeta
  - en qué calle están
  - ponen bótox
  - venden cepillos eléctricos
  - puedo ir con el perro
  - buscan higienista
  - cuánto dura un implante
  - tienen whatsapp
  - hay descuento para jubilados
  - hacen férulas para roncar
