# Paying, discounts and prices. The sentences are model-written.
# A topic `within` another is a special case of it. Its `words`, in any language, point to it.

payment:
  words: formas de pago, tarjeta de crédito, efectivo, metálico, monedas, billetes, Mastercard, TPV,
    pagar, cash
  es:
    - ¿Cómo se paga?
    - ¿Qué formas de pago aceptan?
    - ¿Puedo pagar con tarjeta?
    - ¿Aceptan efectivo?
    - ¿Tienen datáfono?
    - No llevo suelto, ¿es un problema?
    - ¿Cogen American Express o solo Visa?
    - ¿Hay que pagar en metálico?
    - ¿Se puede abonar con débito?
    - ¿Qué medios de pago tienen?
    - Solo llevo un billete de cien, ¿tendrán cambio?
    - ¿Cobráis con tarjeta de crédito o tengo que llevar dinero?
  en:
    - How can I pay?
    - Do you take cards?
    - Is it cash only?
    - What payment methods do you accept?
    - Can I use my Amex or Visa?
    - I've no cash on me, is that a problem?
  ca:
    - Com es paga?
    - Puc pagar amb targeta?
    - Accepteu efectiu?
    - Quines formes de pagament teniu?
    - Teniu datàfon?
    - No porto diners a sobre, passa res?

mobile_payment:
  within: payment
  words: Bizum, pago con móvil, contactless
  es:
    - ¿Aceptan Bizum?
    - ¿Puedo pagar con el móvil?
    - ¿Funciona Apple Pay?
    - ¿Se puede pagar por PayPal?
    - ¿Os puedo hacer un bizum?
    - ¿Admiten pago sin contacto con el reloj?
    - ¿Vale Google Pay?
    - ¿Puedo abonarlo acercando el teléfono?
  en:
    - Can I pay with my phone?
    - Do you take Apple Pay?
    - Is contactless OK?
    - Do you accept PayPal?
  ca:
    - Accepteu Bizum?
    - Puc pagar amb el mòbil?
    - Funciona Apple Pay?
    - Es pot pagar per PayPal?

when_to_pay:
  within: payment
  words: pago por adelantado, pagar al recoger, señal
  es:
    - ¿Tengo que pagar ahora?
    - ¿Se paga por adelantado o al llegar?
    - ¿Cuándo se paga la reserva?
    - ¿Lo puedo pagar allí?
    - ¿Me van a cobrar por teléfono?
    - ¿Hay que dejar una señal?
    - ¿Dónde se pagan las entradas?
    - ¿Le tengo que dar ya el número de la tarjeta?
    - ¿Piden algún anticipo o fianza?
    - ¿Se abona antes o después?
  en:
    - Do I have to pay now?
    - Do I pay up front or when I arrive?
    - Can I pay at the counter?
    - Do you need a deposit?
    - When will I be charged?
  ca:
    - He de pagar ara?
    - Es paga per avançat o en arribar?
    - Ho puc pagar allà?
    - Cal deixar paga i senyal?
    - Quan em cobrareu la reserva?

bank_transfer:
  within: payment
  words: transferencia, IBAN, cuenta bancaria, domiciliación
  es:
    - ¿Puedo pagar por transferencia?
    - ¿Me da el número de cuenta?
    - ¿Cuál es su IBAN?
    - ¿Dónde hago el ingreso?
    - ¿Se puede domiciliar el recibo?
    - Necesito sus datos bancarios
    - ¿A qué banco les mando el dinero?
    - Quiero cambiar la cuenta donde me pasan los recibos
  en:
    - Can I pay by bank transfer?
    - What are your bank details?
    - What's your account number?
    - Can I set up a direct debit?
  ca:
    - Puc pagar per transferència?
    - Em doneu el número de compte?
    - Quin és el vostre IBAN?
    - Es pot domiciliar el rebut?

instalments:
  within: payment
  words: a plazos, financiación, aplazar, cuotas, intereses
  es:
    - ¿Se puede pagar a plazos?
    - ¿Tienen financiación?
    - ¿Puedo fraccionar el pago?
    - No puedo pagarlo todo de golpe
    - ¿Lo puedo pagar poco a poco, mes a mes?
    - ¿Hay meses sin intereses?
    - ¿Dan facilidades de pago?
    - ¿En cuántas cuotas se puede dividir?
    - ¿Me lo financian en varias veces?
  en:
    - Can I pay in instalments?
    - Do you offer finance?
    - Can I spread the cost over a few months?
    - I can't pay it all at once, is there a payment plan?
  ca:
    - Es pot pagar a terminis?
    - Teniu finançament?
    - Puc fraccionar el pagament?
    - No ho puc pagar tot de cop

fees:
  words: comisión, recargo, gastos de gestión
  es:
    - ¿Hay gastos de gestión?
    - ¿Cobran comisión por reservar?
    - ¿Reservar por teléfono tiene recargo?
    - ¿Sale más caro por internet que en taquilla?
    - ¿El precio lleva el IVA incluido?
    - ¿Hay algún coste oculto?
    - ¿Me cobran algo extra por hacer la reserva?
    - ¿Los impuestos van aparte?
  en:
    - Is there a booking fee?
    - Do you charge extra for reserving by phone?
    - Does the price include VAT?
    - Are there any hidden charges?
  ca:
    - Hi ha despeses de gestió?
    - Cobreu comissió per reservar?
    - El preu porta l'IVA inclòs?
    - Reservar per telèfon té recàrrec?

invoice:
  words: factura, recibo, facturación, receipt
  es:
    - ¿Me pueden hacer factura?
    - ¿Cómo pido una factura?
    - Necesito un justificante de pago para la empresa
    - ¿Dan recibo?
    - ¿Dónde descargo mis facturas?
    - ¿Me la pueden emitir con mi NIF?
    - Quiero un duplicado de la factura
    - Lo tengo que pasar como gasto, ¿me dan comprobante?
    - Soy autónomo y quiero desgravarlo
    - ¿Facturan a nombre de una sociedad con el IVA desglosado?
  en:
    - Can I get an invoice?
    - I need a receipt for my expenses
    - How do I get a VAT receipt?
    - Can you bill it to my company?
    - Where do I download a copy of my invoice?
  ca:
    - Em podeu fer factura?
    - Com demano una factura?
    - Necessito un justificant de pagament per a l'empresa
    - Doneu rebut?
    - Vull un duplicat de la factura

supplier_invoices:
  es:
    - ¿Adónde envío una factura para que me la paguen?
    - Soy proveedor, ¿cuándo pagan?
    - ¿Qué día hacen los pagos a proveedores?
    - ¿A cuántos días pagan las facturas?
    - Les hice un trabajo y todavía no he cobrado
    - ¿A qué correo mandamos nuestras facturas?
    - ¿Cuándo vamos a cobrar lo que nos deben?
    - ¿Pagan a treinta o a sesenta días?
  en:
    - Where do suppliers send invoices?
    - When do you pay your suppliers?
    - What are your payment terms for vendors?
    - We invoiced you and haven't been paid
  ca:
    - On envio una factura perquè me la pagueu?
    - Soc proveïdor, quan pagueu?
    - A quants dies pagueu les factures?
    - Encara no hem cobrat la feina que us vam fer

tax_details:
  es:
    - ¿Cuál es su CIF?
    - ¿Me da los datos fiscales de la empresa?
    - ¿Cuál es la razón social?
    - Necesito su NIF para hacerles la factura
    - ¿A nombre de quién facturo?
    - ¿Cuál es su número de identificación fiscal?
    - ¿Me dice el RFC y el domicilio fiscal?
  en:
    - What's your VAT number?
    - What is the company's registered name?
    - I need your tax ID
    - What's your company registration number?
  ca:
    - Quin és el vostre CIF?
    - Em doneu les dades fiscals de l'empresa?
    - Quina és la raó social?
    - Necessito el vostre NIF

refunds:
  words: devolución, reembolso, devolver el dinero, reintegro, refund, reimbursed
  es:
    - ¿Devuelven el dinero?
    - ¿Cuál es la política de devoluciones?
    - Si al final no puedo ir, ¿pierdo lo que he pagado?
    - ¿Hacen reembolsos?
    - ¿Se pueden devolver las entradas ya compradas?
    - ¿Cuánto tardan en reintegrar el importe?
    - Si me pongo malo, ¿recupero el dinero?
    - ¿Cuántos días tengo para devolver una compra?
    - No me convence lo que compré, ¿lo puedo devolver?
    - ¿Me dan un vale o me lo abonan en la tarjeta?
    - ¿Y si me arrepiento después de pagar?
  en:
    - Do you give refunds?
    - What's your returns policy?
    - Can I get my money back if I can't come?
    - How long does a refund take?
    - Are tickets refundable?
    - Can I send it back if I don't like it?
  ca:
    - Torneu els diners?
    - Quina és la política de devolucions?
    - Si al final no puc venir, perdo el que he pagat?
    - Feu reemborsaments?
    - Quants dies tinc per tornar una compra?

cancellation_terms:
  words: política de cancelación, penalización, condiciones de cambio
  es:
    - ¿Hasta cuándo se puede cancelar sin coste?
    - ¿Cobran algo por anular?
    - ¿Qué pasa si reservo y no me presento?
    - ¿Cuál es la política de cancelación?
    - ¿Con cuánto tiempo hay que avisar si no voy?
    - ¿Hay penalización por no acudir?
    - ¿Tiene algún coste cambiar la fecha?
    - ¿Qué condiciones hay para los cambios y anulaciones?
    - Si falto a la cita, ¿me la cobran?
  en:
    - What's your cancellation policy?
    - Is there a charge for cancelling?
    - What happens if I don't turn up?
    - How much notice do you need if I can't make it?
    - Is there a fee for changing the date?
  ca:
    - Fins quan es pot cancel·lar sense cost?
    - Cobreu res per anul·lar?
    - Què passa si reservo i no em presento?
    - Amb quant de temps cal avisar si no vinc?

wrong_charge:
  es:
    - Me han cobrado dos veces
    - Tengo un cargo que no reconozco
    - ¿Qué hago si me cobraron de más?
    - Me han pasado un recibo equivocado
    - El pago dio error pero me lo han descontado del banco
    - ¿Por qué me ha llegado un cobro duplicado?
    - El importe no cuadra con lo que me dijeron
  en:
    - I've been charged twice
    - There's a charge I don't recognise
    - I think you overcharged me
    - The payment failed but the money left my account
  ca:
    - M'heu cobrat dues vegades
    - Tinc un càrrec que no reconec
    - Què faig si m'han cobrat de més?

discounts:
  words: descuentos, ofertas, promociones, rebaja, precio reducido, concessions
  es:
    - ¿Hay descuentos?
    - ¿Tienen alguna oferta?
    - ¿Hay alguna promoción ahora?
    - ¿Hay manera de que salga más barato?
    - ¿Quién tiene derecho a tarifa reducida?
    - ¿Me pueden hacer alguna rebaja?
    - ¿Qué precios especiales tienen?
    - Es un poco caro, ¿no hay nada más económico?
    - ¿Hay dos por uno?
    - ¿Cómo puedo ahorrarme algo?
    - ¿Qué bonificaciones hay?
  en:
    - Are there any discounts?
    - Do you have any offers on?
    - Is there a way to get it cheaper?
    - Who gets concessions?
    - Any deals or promotions at the moment?
    - Do you do two for one?
  ca:
    - Hi ha descomptes?
    - Teniu cap oferta?
    - Hi ha alguna promoció?
    - Hi ha manera que surti més barat?
    - Qui té dret a tarifa reduïda?
    - Em podeu fer cap rebaixa?

student_discount:
  within: discounts
  words: estudiantes, universitarios, carné joven, la uni, jóvenes, students
  es:
    - ¿Hay descuento para estudiantes?
    - ¿Con el carné joven sale más barato?
    - Soy universitario, ¿pago menos?
    - ¿Vale el carnet de la universidad?
    - ¿Tienen tarifa joven?
    - Estoy estudiando, ¿me hacen precio?
    - ¿Los menores de veintiséis tienen rebaja?
    - Vamos al instituto, ¿hay precio especial?
    - ¿Qué tengo que enseñar para el precio de estudiante?
    - Estoy en la facultad, ¿me ahorro algo?
  en:
    - Is there a student discount?
    - I'm at university, do I pay less?
    - Do you take student cards?
    - Is there a young person's rate?
    - Is it cheaper if you're in college?
  ca:
    - Hi ha descompte per a estudiants?
    - Amb el carnet jove surt més barat?
    - Soc universitari, pago menys?
    - Teniu tarifa jove?
    - Estic estudiant, em feu preu?

senior_discount:
  within: discounts
  words: jubilados, pensionistas, tercera edad, mayores de 65, ancianos, pensión, elderly, gent gran
  es:
    - ¿Hay descuento para jubilados?
    - ¿Los mayores de sesenta y cinco pagan menos?
    - Soy pensionista, ¿tengo rebaja?
    - ¿Tienen precio para la tercera edad?
    - Tengo setenta años, ¿me sale más barato?
    - ¿Hay tarifa sénior?
    - Voy con mis abuelos, ¿ellos pagan lo mismo?
    - ¿Qué ventajas tienen las personas mayores?
    - Ya estoy retirado, ¿me hacen precio?
    - ¿Hay algún día para adultos mayores?
  en:
    - Is there a senior discount?
    - Do pensioners pay less?
    - I'm over sixty-five, is it cheaper?
    - I'm retired, do I get a reduction?
    - Is there a rate for older people or OAPs?
  ca:
    - Hi ha descompte per a jubilats?
    - Els majors de seixanta-cinc anys paguen menys?
    - Soc pensionista, tinc rebaixa?
    - Teniu preu per a la gent gran?
    - Els avis paguen el mateix?

child_price:
  within: discounts
  words: entrada infantil, niños gratis, precio niños
  es:
    - ¿Los niños pagan?
    - ¿A partir de qué edad se paga entrada?
    - ¿Hay precio infantil?
    - Mi hija tiene dos años, ¿necesita entrada?
    - ¿Los pequeños entran gratis?
    - Si lo llevo en brazos, ¿paga igual?
    - ¿Los críos pagan menos que los adultos?
    - ¿Hasta qué edad es tarifa de niño?
    - ¿Hay descuento para niños?
    - Si el bebé no ocupa asiento, ¿me lo cobran?
  en:
    - Do children pay?
    - Is there a child price?
    - Does my two-year-old need a ticket?
    - Do kids get in free?
    - If she sits on my lap do I pay for her?
  ca:
    - Els nens paguen?
    - A partir de quina edat es paga entrada?
    - Hi ha preu infantil?
    - Els petits entren de franc?
    - Si el porto a la falda, paga igual?

family_discount:
  within: discounts
  words: familia numerosa, pack familiar
  es:
    - ¿Hay descuento para familias numerosas?
    - ¿Tienen entrada familiar?
    - Tenemos el título de familia numerosa, ¿sirve de algo?
    - ¿Hay algún pack para padres e hijos?
    - Tengo cuatro hijos, ¿nos hacen precio?
    - ¿Las familias monoparentales tienen rebaja?
    - ¿Hay descuento por hermanos?
  en:
    - Is there a family ticket?
    - Do large families get a discount?
    - Is there a deal for two adults and two kids?
    - Do you give a sibling discount?
  ca:
    - Hi ha descompte per a famílies nombroses?
    - Teniu entrada familiar?
    - Les famílies monoparentals tenen rebaixa?
    - Feu descompte per germans?

unemployed_discount:
  within: discounts
  words: parados, desempleo, paro
  es:
    - ¿Hay descuento para desempleados?
    - Estoy en el paro, ¿pago menos?
    - ¿Los parados tienen precio especial?
    - ¿Vale la tarjeta de demandante de empleo?
    - Me he quedado sin trabajo, ¿hay alguna rebaja?
    - ¿Hay tarifa social para gente con pocos ingresos?
  en:
    - Is there a discount for the unemployed?
    - I'm out of work, do I pay less?
    - Is it cheaper if you're on benefits?
  ca:
    - Hi ha descompte per a aturats?
    - Soc a l'atur, pago menys?
    - M'he quedat sense feina, hi ha cap rebaixa?

disability_discount:
  within: discounts
  es:
    - ¿Hay descuento por discapacidad?
    - ¿El acompañante de una persona con discapacidad paga?
    - Tengo un treinta y tres por ciento de minusvalía, ¿pago menos?
    - ¿El cuidador entra gratis?
    - ¿Con el certificado de discapacidad sale más barato?
    - ¿Hay precio reducido para discapacitados?
  en:
    - Is there a disability discount?
    - Does a carer go free?
    - Do disabled people pay less?
  ca:
    - Hi ha descompte per discapacitat?
    - L'acompanyant d'una persona amb discapacitat paga?
    - El cuidador entra de franc?

cheap_day:
  within: discounts
  words: día del espectador, día barato, mitad de precio
  es:
    - ¿Cuál es el día del espectador?
    - ¿Qué día es más barato?
    - ¿Los miércoles cuesta menos?
    - ¿Hay algún día de la semana con precio reducido?
    - ¿Cuándo sale más económico ir?
    - ¿Entre semana es más barato que el sábado?
    - ¿Siguen haciendo el día barato?
    - ¿Qué día conviene ir para gastar menos?
    - ¿Hacen la fiesta del cine?
    - ¿Hay algún día que la entrada esté rebajada?
  en:
    - Which day is cheapest?
    - Is it cheaper on Wednesdays?
    - Do you have a discount day?
    - When's the best day to come to save money?
    - Is midweek less expensive?
  ca:
    - Quin és el dia de l'espectador?
    - Quin dia és més barat?
    - Els dimecres costa menys?
    - Hi ha cap dia de la setmana amb preu reduït?
    - Quan surt més bé de preu?

vouchers:
  words: cupón, código promocional, bono cultural, canjear
  es:
    - ¿Cómo canjeo un código promocional?
    - Tengo un cupón, ¿dónde lo meto?
    - ¿Aceptan el bono cultural joven?
    - Me han dado una invitación, ¿cómo la uso?
    - ¿Valen los vales de Groupon?
    - El código de descuento no me funciona
    - ¿Puedo usar los tiques que da mi empresa?
    - Tengo un vale, ¿todavía sirve?
    - ¿Se puede pagar con el bono del Gobierno?
  en:
    - How do I redeem a promo code?
    - I have a voucher, how do I use it?
    - Do you accept coupons?
    - My discount code isn't working
  ca:
    - Com bescanvio un codi promocional?
    - Tinc un cupó, on el poso?
    - Accepteu el bo cultural jove?
    - Tinc un val, encara serveix?

gift_cards:
  words: tarjeta regalo, regalar, obsequio, vale regalo, present, gift
  es:
    - ¿Tienen tarjetas regalo?
    - Quiero regalarle unas entradas a mi hermana, ¿cómo lo hago?
    - ¿Venden bonos para regalar?
    - ¿Hay cheques regalo?
    - Busco un detalle para un amigo, ¿tienen algo?
    - ¿Cuándo caduca la tarjeta regalo?
    - ¿Puedo comprar un vale para que otro lo gaste cuando quiera?
    - ¿Se puede regalar sin fecha?
    - ¿Cómo miro el saldo de mi tarjeta de regalo?
    - Es para un obsequio del amigo invisible
  en:
    - Do you sell gift cards?
    - Can I buy a gift voucher?
    - I'd like to give it as a present, how does that work?
    - When does a gift certificate expire?
    - Can I treat someone and let them pick the date?
  ca:
    - Teniu targetes regal?
    - Vull regalar unes entrades, com ho faig?
    - Veneu vals per regalar?
    - Quan caduca el xec regal?
    - Busco un detall per a un amic

loyalty:
  words: socio, club, puntos, fidelización, carné de socio, clientes frecuentes, membership
  es:
    - ¿Tienen tarjeta de socio?
    - ¿Hay algún programa de puntos?
    - ¿Cómo me hago socio?
    - ¿Qué ventajas tiene el club?
    - Voy mucho, ¿hay algo para clientes habituales?
    - ¿Tienen tarjeta de fidelidad?
    - ¿Cómo consulto mis puntos?
    - ¿Premian a los que vamos a menudo?
    - ¿Cuánto cuesta ser miembro?
    - ¿Cómo me saco el carné de cliente?
  en:
    - Do you have a loyalty card?
    - How do I become a member?
    - Is there a rewards scheme for regulars?
    - How do I collect points?
    - What do I get with membership?
  ca:
    - Teniu targeta de soci?
    - Hi ha cap programa de punts?
    - Com em faig soci?
    - Quins avantatges té el club?
    - Vinc sovint, hi ha res per als clients habituals?

passes:
  words: abono, bono, tarifa plana, pase mensual
  es:
    - ¿Tienen abonos?
    - ¿Hay bono de diez sesiones?
    - ¿Existe una tarifa plana mensual?
    - ¿Hay pase anual?
    - ¿Puedo pagar una cuota y entrar las veces que quiera?
    - ¿Sale mejor comprando varias de golpe para ir gastándolas?
    - ¿Tienen suscripción ilimitada?
    - ¿Cuánto vale el abono de temporada?
  en:
    - Do you have a season ticket?
    - Is there an unlimited monthly pass?
    - Can I buy a block of ten?
    - Do you offer an annual subscription?
  ca:
    - Teniu abonaments?
    - Hi ha bo de deu sessions?
    - Existeix una tarifa plana mensual?
    - Hi ha passi anual?

groups:
  words: grupos, reserva de grupo, grupo numeroso, colectivo
  es:
    - ¿Hacen precio para grupos?
    - Somos treinta personas, ¿cómo lo hacemos?
    - ¿A partir de cuántos se considera grupo?
    - ¿Cómo se reserva para un grupo grande?
    - Vamos a ir muchos, ¿hay descuento?
    - Queremos ir toda la asociación
    - ¿Hay tarifa de grupo?
    - Organizo una salida para unos cuarenta
    - Somos una peña de veinte amigos, ¿nos rebajan algo?
    - ¿Hay condiciones especiales si vamos un montón de gente?
  en:
    - Do you do group rates?
    - There are thirty of us, how does that work?
    - How do I arrange a large group booking?
    - Is it cheaper for a big party?
    - How many people count as a group?
  ca:
    - Feu preu per a grups?
    - Som trenta persones, com ho fem?
    - Com es reserva per a un grup gran?
    - Som una colla de vint, hi ha descompte?
    - A partir de quants es considera grup?

quote:
  words: presupuesto, cotización, cotizar, estimate
  es:
    - ¿Cómo pido un presupuesto?
    - ¿El presupuesto es gratis?
    - ¿Me pueden decir cuánto me costaría más o menos?
    - ¿Hacen presupuestos sin compromiso?
    - Quisiera una cotización
    - ¿Cobran por venir a verlo y valorarlo?
    - ¿Cuánto tardan en dar un presupuesto?
    - ¿Me pueden preparar una oferta para un trabajo?
  en:
    - How do I get a quote?
    - Are estimates free?
    - Can you give me a rough idea of what the job would cost?
    - Is the quotation without obligation?
  ca:
    - Com demano un pressupost?
    - El pressupost és gratuït?
    - Feu pressupostos sense compromís?
    - Em podeu dir quant em costaria més o menys?

rates:
  words: tarifas, honorarios, mensualidad
  es:
    - ¿Cuáles son sus tarifas?
    - ¿Cuánto cobran por hora?
    - ¿Qué honorarios tienen?
    - ¿Cuánto cuesta una consulta?
    - ¿Tienen lista de precios?
    - ¿Cuánto es la cuota al mes?
    - ¿Qué precio tienen sus servicios?
    - ¿Por cuánto sale la mensualidad?
  en:
    - What are your rates?
    - How much do you charge per hour?
    - Do you have a price list?
    - What's the monthly fee?
  ca:
    - Quines són les vostres tarifes?
    - Quant cobreu per hora?
    - Quant costa una consulta?
    - Quant és la quota al mes?

free_trial:
  es:
    - ¿La primera visita es gratis?
    - ¿Puedo probar antes de apuntarme?
    - ¿Hay clase de prueba?
    - ¿Tienen periodo de prueba gratuito?
    - ¿Me pueden hacer una demostración?
    - ¿Cobran la primera consulta?
    - ¿Mandan muestras para probar?
    - Quiero ver si me gusta antes de pagar
  en:
    - Is the first visit free?
    - Can I try before I sign up?
    - Do you offer a free trial?
    - Could I get a demo or a sample?
  ca:
    - La primera visita és gratuïta?
    - Puc provar abans d'apuntar-m'hi?
    - Hi ha classe de prova?
    - Em podeu fer una demostració?

insurance:
  words: seguro, mutua, aseguradora, póliza
  es:
    - ¿Trabajan con seguros?
    - ¿Aceptan mi mutua?
    - ¿Lo cubre el seguro?
    - Soy de Adeslas, ¿me vale?
    - ¿Con qué aseguradoras tienen convenio?
    - ¿Entra por la Seguridad Social o es privado?
    - Tengo póliza con Sanitas o Mapfre, ¿atienden?
    - ¿Se encargan ustedes del parte con la compañía?
  en:
    - Do you take insurance?
    - Is it covered by my policy?
    - Which insurers do you work with?
    - Is it private or on the NHS?
  ca:
    - Treballeu amb assegurances?
    - Accepteu la meva mútua?
    - Ho cobreix l'assegurança?
    - Entra per la Seguretat Social?
