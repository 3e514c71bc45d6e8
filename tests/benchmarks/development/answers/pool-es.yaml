# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Es obligatorio el gorro?
    answer: Sí, y también las chanclas. Los vendemos en recepción.
    asked:
      - hay que llevar gorro en la piscina
      - puedo nadar con el pelo suelto
      - soy calvo, me tengo que poner algo en la cabeza
      - se me ha olvidado el gorro, tenéis
      - qué hay que llevar para bañarse
  - question: ¿A qué temperatura está el agua?
    answer: A veintiocho grados la piscina grande y a treinta y uno la pequeña.
    asked:
      - qué temperatura tiene el agua
      - está muy fría la piscina
      - es climatizada
      - el vaso pequeño está calentito
      - cuántos grados tiene el agua
  - question: ¿Hay taquillas?
    answer: Sí, funcionan con un candado que trae cada uno.
    asked:
      - tienen taquillas en el vestuario
      - dónde dejo mis cosas mientras entreno
      - tengo que llevar candado
      - hay dónde guardar la cartera bajo llave
      - los vestuarios tienen armarios
  - question: ¿Cómo me doy de baja?
    answer: En recepción, antes del día 20. No hay permanencia.
    asked:
      - quería darme de baja, cómo se hace
      - me mudo y ya no voy a ir más
      - quiero borrarme del gimnasio
      - estoy atado algún tiempo mínimo
      - qué hago para que no me paséis más recibos
  - question: ¿Puedo congelar la cuota?
    answer: Hasta dos meses al año, por lesión o viaje.
    asked:
      - se puede congelar la cuota un tiempo
      - me voy un mes fuera, puedo pausar el abono
      - me he roto el tobillo y no quiero pagar mientras
      - se puede suspender temporalmente
      - hay excedencia o algo así
  - question: ¿Cuánto cuesta el abono mensual?
    answer: Treinta y nueve euros, con piscina y clases.
    asked:
      - qué precio tiene el abono de un mes
      - qué se paga al mes
      - por cuánto sale ser socio
      - me dices las tarifas
      - la mensualidad incluye las clases
  - question: ¿Puedo ir un solo día?
    answer: Sí, la entrada de día cuesta ocho euros.
    asked:
      - se puede ir solamente un día
      - estoy de paso y quiero nadar hoy sin apuntarme
      - hay pase puntual
      - hace falta ser abonado para entrar
      - vendéis entradas sueltas
  - question: ¿Hay cursos de natación para niños?
    answer: Desde los cuatro años, dos tardes por semana.
    asked:
      - tienen clases de natación para niños
      - quiero que mi hija aprenda a nadar
      - tenéis cursillos infantiles
      - con qué edad empiezan los peques en el agua con monitor
      - dais clases a críos
  - question: ¿Tienen sauna?
    answer: Sauna y baño turco, incluidos en la cuota.
    asked:
      - el gimnasio tiene sauna
      - hay zona de spa
      - tenéis baño de vapor
      - el hamam se paga aparte
      - hay jacuzzi o algo para relajarse
  - question: ¿Hay entrenador personal?
    answer: Sí, a treinta euros la sesión.
    asked:
      - puedo contratar un entrenador personal
      - quiero a alguien que me lleve los ejercicios solo a mí
      - me pueden hacer una rutina individual
      - tenéis preparador particular
      - cuánto cobra un monitor para mí sola
  - question: ¿Dan toallas?
    answer: Se alquilan por un euro.
    asked:
      - allí dan toalla o la llevo yo
      - tengo que traer con qué secarme
      - prestáis toalla
      - la toalla va incluida
      - me he venido sin toalla
  - question: ¿Se pueden alquilar pistas de pádel?
    answer: Sí, desde la aplicación, a doce euros la hora.
    asked:
      - quería alquilar una pista de pádel
      - queremos echar un partido el sábado
      - tenéis canchas
      - cómo se coge pista
      - qué vale jugar al pádel
  - question: Horario
    answer: De siete a once entre semana. Sábados y domingos, de nueve a dos.
    asked:
      - qué horario tenéis
      - abrís muy temprano
      - puedo ir después de cenar
      - el domingo por la tarde está abierto
      - a qué hora chapáis
  - question: ¿Puedo llevar a un invitado?
    answer: Cada socio tiene dos invitaciones al mes.
    asked:
      - puedo ir con un invitado
      - puede venir mi primo conmigo aunque no esté apuntado
      - tengo pases para amigos
      - quiero traer a mi novia un día
      - los socios pueden meter a alguien
  - question: ¿Cuándo hay menos gente?
    answer: De dos a cinco de la tarde.
    asked:
      - a qué horas suele haber menos gente
      - a qué hora está más vacío
      - se pone a tope por las tardes
      - quiero evitar el mogollón
      - cuándo encuentro calles libres
  - question: ¿Hay socorrista?
    answer: Siempre que la piscina está abierta.
    asked:
      - la piscina tiene socorrista
      - vigila alguien el agua
      - no nado muy bien, hay quien me saque
      - está supervisada la piscina
      - hay salvavidas
unanswered:
  - tenéis aparcamiento
  - hay fisioterapeuta
  - cuánto cubre la piscina
  - hay descuento para estudiantes
  - dais clases de yoga
  - tenéis cafetería
  - he perdido unas gafas de bucear
  - hay secadores de pelo
  - usáis cloro o sal
  - puedo pagar con bizum
  - dónde estáis
  - hay guardería
