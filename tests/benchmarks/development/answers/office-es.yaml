# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Cuál es el horario de la oficina?
    answer: De lunes a jueves de ocho y media a seis, y los viernes hasta las tres.
    asked:
      - buenos días, me dice qué horario tienen
      - el viernes por la tarde queda alguien
      - a partir de qué hora puedo ir
      - paran para comer
      - hasta cuándo están hoy
  - question: ¿Dónde están?
    answer: En el polígono Fuente del Jarro, calle Sevilla, nave 14, en Paterna.
    asked:
      - perdone, cuál es la dirección de la empresa
      - me da la dirección
      - estoy en el polígono y no veo la nave
      - en qué pueblo están ustedes
      - adónde tengo que ir para verles
  - question: ¿Hay aparcamiento para visitas?
    answer: Sí, cinco plazas delante de la puerta principal.
    asked:
      - tienen aparcamiento para las visitas
      - tengo una reunión mañana, puedo meter el coche
      - se estaciona fácil
      - tienen sitio para que aparquen los clientes
      - dónde dejo el vehículo cuando llegue
  - question: Horario de descarga de camiones
    answer: El muelle recibe de siete a una, por la puerta trasera.
    asked:
      - a qué horas se puede descargar un camión
      - llevo tres palés para ustedes, cuándo puedo ir
      - soy el chófer, por dónde entro con el tráiler
      - recepcionan material por la tarde
      - soy de seur y tengo un bulto
  - question: ¿Dónde envío mi currículum?
    answer: A empleo arroba metalsur punto es, indicando el puesto.
    asked:
      - quería mandarles el currículum, adónde lo envío
      - soy soldador y estoy en paro, necesitan a alguien
      - tienen algún proceso de selección abierto
      - quería dejar mi candidatura
      - cómo se entra a trabajar ahí
  - question: ¿Aceptan alumnos en prácticas?
    answer: Sí, de FP, de marzo a junio, a través del instituto.
    asked:
      - admiten estudiantes para hacer prácticas
      - estudio un grado medio y tengo que hacer las fct
      - cogen becarios
      - mi hijo necesita empresa para sus prácticas
      - soy tutor de un ciclo y busco plazas para mis alumnos
  - question: ¿Cuándo pagan a los proveedores?
    answer: Los días 10 y 25, a sesenta días de la fecha de factura.
    asked:
      - soy proveedor y quería saber qué días pagan
      - les facturé en octubre y no veo el ingreso
      - qué días de pago tienen
      - cuál es el vencimiento con el que trabajan
      - cuándo me van a abonar mi factura
  - question: ¿Cuál es el CIF?
    answer: Metalsur, sociedad limitada, B 46 123 456.
    asked:
      - me puede dar el cif por favor
      - necesito sus datos para facturarles
      - me dice el nif de la empresa
      - cómo se llama la sociedad exactamente
      - qué número fiscal tienen
  - question: ¿Cómo solicito un presupuesto?
    answer: Mande los planos por correo y respondemos en dos días, sin compromiso.
    asked:
      - qué tengo que hacer para pedir un presupuesto
      - quería que me valoraran un trabajo
      - me pueden cotizar unas piezas
      - dar precio tiene algún coste
      - qué necesitan para decirme cuánto costaría
  - question: ¿Cuál es el plazo de fabricación?
    answer: Unas tres semanas desde que se aprueba el pedido.
    asked:
      - cuánto tardan en fabricar un pedido
      - si lo pido ya para cuándo estaría
      - tardan mucho en servir
      - lo necesito en diez días, llegan
      - qué tiempos de entrega tienen
  - question: ¿Venden a particulares?
    answer: No, solo a empresas y autónomos, con un pedido mínimo de trescientos euros.
    asked:
      - soy un particular, me pueden vender
      - no soy empresa, les puedo comprar
      - es para mi casa, me lo harían
      - hay un importe mínimo
      - atienden a cualquiera o solo a profesionales
  - question: ¿Cierran en verano?
    answer: Cerramos las tres primeras semanas de agosto.
    asked:
      - la empresa cierra en agosto
      - cuándo cogen las vacaciones
      - el diez de agosto estarán
      - paran la fábrica en verano
      - trabajan todo agosto
  - question: ¿Tienen certificado de calidad?
    answer: Tenemos la ISO 9001 y el marcado CE de estructuras.
    asked:
      - tienen algún certificado de calidad
      - están certificados en alguna norma
      - mi cliente me exige la iso, la tienen
      - sus piezas llevan marcado ce
      - qué homologaciones tienen
  - question: ¿Trabajan el aluminio?
    answer: Cortamos y soldamos acero, inoxidable y aluminio, hasta veinte milímetros.
    asked:
      - ustedes trabajan con aluminio
      - qué materiales tocan
      - hacen cosas en inox
      - hasta qué espesor de chapa cortan
      - pueden soldar una pieza de aluminio
  - question: ¿Compran chatarra?
    answer: No compramos ni vendemos chatarra ni recortes.
    asked:
      - quería saber si compran chatarra
      - tengo hierro viejo, les interesa
      - me venderían los retales que les sobran
      - recogen metal usado
      - soy chatarrero, tienen algo para mí
  - question: ¿Hace falta equipo de protección para visitar el taller?
    answer: Sí, calzado de seguridad. El casco y el chaleco se los prestamos.
    asked:
      - hay que llevar protección para entrar al taller
      - tengo que llevar botas
      - qué epis piden para entrar en planta
      - me dejan ustedes un casco
      - puedo pasar a la nave con zapatos normales
  - question: ¿Exportan?
    answer: Enviamos a toda la Unión Europea y a Marruecos.
    asked:
      - exportan a otros países
      - sirven a francia
      - mandan fuera de españa
      - tengo una obra en portugal, me lo llevan
      - hacen envíos al extranjero
  - question: Número de cuenta para transferencias
    answer: Figura al pie de cada factura. Por seguridad no lo damos por teléfono.
    asked:
      - me da el número de cuenta para hacer una transferencia
      - dónde les ingreso el dinero
      - me dicta el iban
      - quiero pagarles, a qué banco
      - necesito los datos para hacer la transferencia
  - question: ¿Qué garantía dan?
    answer: Dos años contra defectos de fabricación.
    asked:
      - cuánta garantía tienen sus productos
      - se ha rajado una soldadura de lo que nos hicieron, responden
      - si sale mal una pieza la reponen
      - cuánto tiempo cubren los fallos
      - lo que fabrican va garantizado
  - question: No atendemos ofertas comerciales por teléfono
    answer: Envíe su propuesta a compras arroba metalsur punto es.
    asked:
      - llamaba para hacerles una oferta comercial
      - llamo de una compañía de telefonía para mejorar su tarifa
      - somos distribuidores de tornillería y queríamos presentarnos
      - me gustaría ofrecerles nuestros servicios de limpieza
      - cómo hago para venderles
unanswered:
  - tienen fax
  - hay algún autobús que llegue al polígono
  - la oficina es accesible en silla de ruedas
  - cuál es su página web
  - se puede pagar a plazos
  - hacen pintura en polvo
  - quién es el fundador
  - tienen comedor para empleados
  - patrocinarían a nuestro equipo de fútbol
  - cómo borro mis datos
  - me dejé una carpeta en la sala de reuniones
  - alquilan maquinaria
  - hay wifi para invitados
  - tienen delegación en madrid
