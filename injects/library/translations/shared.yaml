# Model-written translations of the texts that several scenarios use.
# Each `text` must match the scenario's, word for word.
- text: Decide whether to alert, and where, on shaking and a first message alone.
  es: Decidir si alertar, y dónde, solo con la sacudida y un primer mensaje.
  fr: Décider s’il faut alerter, et où, d’après les seules secousses et un premier message.
- text: Raise, hold or lower the alert as forecasts and observations come in.
  es: Subir, mantener o bajar el nivel de alerta según llegan pronósticos y observaciones.
  fr: Relever, maintenir ou abaisser le niveau d’alerte au fil des prévisions et des observations.
- text: Decide when to cancel, where to search, and who gives the all clear.
  es: Decidir cuándo cancelar, dónde buscar y quién declara el fin del peligro.
  fr: Décider quand annuler, où chercher et qui déclare la fin du danger.
- text: Strong shaking
  es: Fuerte sacudida
  fr: Fortes secousses
- text: What are people in your country feeling and doing right now?
  es: ¿Qué siente y qué hace ahora mismo la gente de su país?
  fr: Que ressent et que fait la population de votre pays en ce moment ?
- text: Some report shaking. Calls to the emergency line are rising, and rumours are spreading online.
  es: Algunos sintieron la sacudida. Aumentan las llamadas a emergencias y circulan rumores en internet.
  fr: Certains signalent des secousses. Les appels d’urgence augmentent et des rumeurs circulent en ligne.
- text: Going by the shaking alone, could a tsunami threaten your coast?
  es: A juzgar solo por la sacudida, ¿podría un tsunami amenazar su costa?
  fr: D’après les seules secousses, un tsunami pourrait-il menacer votre côte ?
- text: Where will you look for more information?
  es: ¿Dónde buscará más información?
  fr: Où chercherez-vous plus d’informations ?
- text: Pacific Tsunami Warning Center
  es: Centro de Alerta de Tsunamis del Pacífico
  fr: Centre d’alerte aux tsunamis du Pacifique
- text: National or regional seismic network
  es: Red sísmica nacional o regional
  fr: Réseau sismique national ou régional
- text: US Geological Survey
  es: Servicio Geológico de EE. UU.
  fr: Service géologique des États-Unis
- text: Sea-level gauges
  es: Mareógrafos
  fr: Marégraphes
- text: Reports from the coast
  es: Informes desde la costa
  fr: Témoignages de la côte
- text: News and social media
  es: Noticias y redes sociales
  fr: Presse et réseaux sociaux
- text: Will you issue an alert at this point?
  es: ¿Emitirá una alerta en este momento?
  fr: Émettez-vous un message d’alerte à ce stade ?
- text: Who would get it?
  es: ¿Quién lo recibiría?
  fr: Qui le recevrait ?
- text: National disaster office
  es: Oficina nacional de emergencias
  fr: Protection civile nationale
- text: Local authorities
  es: Autoridades locales
  fr: Autorités locales
- text: Police, fire and health services
  es: Policía, bomberos y servicios de salud
  fr: Police, pompiers et services de santé
- text: Ports and coast guard
  es: Puertos y guardacostas
  fr: Ports et garde-côtes
- text: Media
  es: Medios de comunicación
  fr: Médias
- text: The public
  es: La población
  fr: La population
- text: By which means would it reach them?
  es: ¿Por qué medios les llegaría?
  fr: Par quels moyens leur parviendrait-il ?
- text: Telephone
  es: Teléfono
  fr: Téléphone
- text: Text message
  es: Mensaje de texto
  fr: SMS
- text: Email
  es: Correo electrónico
  fr: Courriel
- text: Agency radio
  es: Radio institucional
  fr: Radio de service
- text: Public radio and television
  es: Radio y televisión
  fr: Radio et télévision
- text: What should people and agencies in your country do now?
  es: ¿Qué deben hacer ahora la población y los organismos de su país?
  fr: Que doivent faire maintenant la population et les services de votre pays ?
- text: Anyone who felt long, heavy shaking should leave the shore. Duty staff report in and stand by.
  es: >-
    Quien haya sentido una sacudida larga e intensa debe alejarse de la costa. El personal de guardia se presenta y
    queda a la espera.
  fr: >-
    Quiconque a ressenti des secousses longues et violentes doit quitter le rivage. Le personnel d’astreinte se
    présente et se tient prêt.
- text: Listen for whether shaking alone is enough for a group to act, and who has the authority to do so.
  es: Fíjese en si la sacudida basta para que un grupo actúe, y en quién tiene autoridad para hacerlo.
  fr: Écoutez si les secousses suffisent à faire agir un groupe, et qui a autorité pour le faire.
- text: First message, no heights
  es: Primer mensaje, sin alturas
  fr: Premier message, sans hauteurs
- text: When is the first wave due on your coast?
  es: ¿A qué hora se espera la primera ola en su costa?
  fr: À quelle heure la première vague est-elle attendue sur votre côte ?
- text: At what time will your alert go out?
  es: ¿A qué hora saldrá su alerta?
  fr: À quelle heure votre message d’alerte partira-t-il ?
- text: We are issuing nothing
  es: No emitimos nada
  fr: Nous n’émettons rien
- text: Which alert level do you choose?
  es: ¿Qué nivel de alerta elige?
  fr: Quel niveau d’alerte choisissez-vous ?
- text: Who gets this alert?
  es: ¿Quién recibe esta alerta?
  fr: Qui reçoit ce message d’alerte ?
- text: By which means does it reach them?
  es: ¿Por qué medios les llega?
  fr: Par quels moyens leur parvient-il ?
- text: What should people and agencies do when they get it?
  es: ¿Qué deben hacer la población y los organismos al recibirlo?
  fr: Que doivent faire la population et les services en le recevant ?
- text: Evacuate the coast on foot. Police clear the routes, and shelters open.
  es: Evacuar la costa a pie. La policía despeja las rutas y se abren los refugios.
  fr: Évacuer la côte à pied. La police dégage les itinéraires et les abris ouvrent.
- text: Nothing yet. Agencies stand by for the next message.
  es: Nada por ahora. Los organismos esperan el próximo mensaje.
  fr: Rien pour l’instant. Les services attendent le prochain message.
- text: Forecast and earthquake damage
  es: Pronóstico y daños del terremoto
  fr: Prévision et dégâts du séisme
- text: How high are the waves forecast for your coast?
  es: ¿Qué altura de ola se pronostica para su costa?
  fr: Quelle hauteur de vague est prévue sur votre côte ?
- text: Over 3 m
  es: Más de 3 m
  fr: Plus de 3 m
- text: 1 to 3 m
  es: De 1 a 3 m
  fr: De 1 à 3 m
- text: 0.3 to 1 m
  es: De 0,3 a 1 m
  fr: De 0,3 à 1 m
- text: Under 0.3 m
  es: Menos de 0,3 m
  fr: Moins de 0,3 m
- text: No threat forecast
  es: No se pronostica amenaza
  fr: Aucune menace prévue
- text: Counting from the time of this message, how long until the first wave reaches your country?
  es: Contando desde la hora de este mensaje, ¿cuánto falta para que la primera ola llegue a su país?
  fr: À compter de l’heure de ce message, dans combien de temps la première vague atteint-elle votre pays ?
- text: min
  es: min
  fr: min
- text: It has already arrived, or none is forecast
  es: Ya llegó, o no se pronostica ninguna
  fr: Elle est déjà arrivée, ou aucune n’est prévue
- text: Does the height forecast change your thinking?
  es: ¿El pronóstico de alturas cambia su valoración?
  fr: La prévision des hauteurs change-t-elle votre analyse ?
- text: Which of your communities do you expect to be hit hardest, and why?
  es: ¿Cuáles de sus comunidades prevé que serán las más afectadas, y por qué?
  fr: Lesquelles de vos localités seront, selon vous, les plus touchées, et pourquoi ?
- text: "The low-lying towns facing the gulf: they are crowded, and high ground is far away."
  es: "Los pueblos bajos frente al golfo: están muy poblados y las zonas altas quedan lejos."
  fr: "Les villes basses face au golfe : elles sont très peuplées, et les hauteurs sont loin."
- text: None. Harbours may notice small currents.
  es: Ninguna. En los puertos podrían notarse corrientes leves.
  fr: Aucune. De faibles courants sont possibles dans les ports.
- text: How does the earthquake damage affect your response and your messages?
  es: ¿Cómo afectan los daños del terremoto a su respuesta y a sus mensajes?
  fr: En quoi les dégâts du séisme pèsent-ils sur votre réponse et vos messages ?
- text: Roads and phones may be down, so we repeat everything by radio and tell people to walk.
  es: Pueden fallar carreteras y teléfonos, así que repetimos todo por radio y pedimos evacuar a pie.
  fr: "Routes et téléphones peuvent être coupés : nous répétons tout par radio et demandons de partir à pied."
- text: Not directly. We are preparing for requests for help.
  es: No directamente. Nos preparamos para recibir solicitudes de ayuda.
  fr: Pas directement. Nous nous préparons à des demandes d’aide.
- text: What do you do with your alert level?
  es: ¿Qué hace con su nivel de alerta?
  fr: Que faites-vous de votre niveau d’alerte ?
- text: Raise it
  es: Subirlo
  fr: Le relever
- text: Hold it
  es: Mantenerlo
  fr: Le maintenir
- text: Lower it
  es: Bajarlo
  fr: L’abaisser
- text: What else do the public and other agencies need to hear from you?
  es: ¿Qué más debe decir a la población y a otros organismos?
  fr: Que devez-vous dire d’autre à la population et aux autres services ?
- text: The first wave may not be the highest. Stay away until we say it is over.
  es: La primera ola puede no ser la más alta. No se acerquen hasta que digamos que ha terminado.
  fr: La première vague n’est pas forcément la plus haute. Restez à l’écart jusqu’à ce que nous annoncions la fin.
- text: There is no threat to our coast. Please do not pass on rumours.
  es: No hay amenaza para nuestra costa. Por favor, no difundan rumores.
  fr: Notre côte n’est pas menacée. Merci de ne pas relayer de rumeurs.
- text: Waves observed
  es: Olas observadas
  fr: Vagues observées
- text: Going by the messages so far, has the first wave reached your coast?
  es: Según los mensajes recibidos, ¿ha llegado la primera ola a su costa?
  fr: D’après les messages reçus, la première vague a-t-elle atteint votre côte ?
- text: If it has not, how long is left, counting from the time of this message?
  es: Si no ha llegado, ¿cuánto falta, contando desde la hora de este mensaje?
  fr: Sinon, combien de temps reste-t-il à compter de l’heure de ce message ?
- text: Did your alert go out before the first wave?
  es: ¿Salió su alerta antes de la primera ola?
  fr: Votre mise en alerte est-elle partie avant la première vague ?
- text: Yes, before it
  es: Sí, antes
  fr: Oui, avant
- text: No, after it
  es: No, después
  fr: Non, après
- text: We issued no alert
  es: No emitimos ninguna alerta
  fr: Nous n’avons émis aucune mise en alerte
- text: No wave was forecast for us
  es: No se pronosticó ninguna ola para nosotros
  fr: Aucune vague n’était prévue chez nous
- text: What do you do with your alert level now?
  es: ¿Qué hace ahora con su nivel de alerta?
  fr: Que faites-vous maintenant de votre niveau d’alerte ?
- text: What is your update for the public and for other agencies?
  es: ¿Qué novedades comunica a la población y a otros organismos?
  fr: Quel point faites-vous pour la population et les autres services ?
- text: Waves are still arriving. Keep away from the shore; shelters have water and food.
  es: Siguen llegando olas. No se acerquen a la costa; en los refugios hay agua y comida.
  fr: Des vagues arrivent encore. Restez loin du rivage ; les abris ont de l’eau et des vivres.
- text: Still no threat here. We are offering help to the countries hit.
  es: Aquí sigue sin haber amenaza. Ofrecemos ayuda a los países afectados.
  fr: Toujours aucune menace ici. Nous proposons notre aide aux pays touchés.
- text: >-
    This message lists only the places still to be reached; the first wave in Cuba and Mexico came hours ago. Ask how
    groups keep people away from the coast for this long.
  es: >-
    Este mensaje solo enumera los lugares a los que aún no ha llegado la ola; la primera llegó a Cuba y México hace
    horas. Pregunte cómo mantienen los grupos a la gente lejos de la costa tanto tiempo.
  fr: >-
    Ce message ne cite que les lieux pas encore atteints ; la première vague a touché Cuba et le Mexique il y a des
    heures. Demandez comment les groupes tiennent la population loin de la côte si longtemps.
- text: Final message
  es: Mensaje final
  fr: Message final
- text: What do you issue now?
  es: ¿Qué emite ahora?
  fr: Qu’émettez-vous maintenant ?
- text: Which information helped your decisions most?
  es: ¿Qué información le ayudó más a decidir?
  fr: Quelles informations vous ont le plus aidés à décider ?
- text: The shaking itself
  es: La propia sacudida
  fr: Les secousses elles-mêmes
- text: Arrival times
  es: Las horas de llegada
  fr: Les heures d’arrivée
- text: The height forecast
  es: El pronóstico de alturas
  fr: La prévision des hauteurs
- text: Gauge readings
  es: Las lecturas de los mareógrafos
  fr: Les relevés des marégraphes
- text: The earthquake impact estimate
  es: La estimación del impacto del terremoto
  fr: L’estimation de l’impact du séisme
- text: Our own procedures and maps
  es: Nuestros procedimientos y mapas
  fr: Nos procédures et nos cartes
- text: Where should search and rescue go first, and what must those teams watch out for?
  es: ¿Adónde deben ir primero los equipos de búsqueda y rescate, y de qué deben cuidarse?
  fr: Où les équipes de recherche et de sauvetage doivent-elles aller d’abord, et à quoi prendre garde ?
- text: To the flooded waterfronts, watching for currents, debris and aftershocks.
  es: A las zonas costeras inundadas, con cuidado de corrientes, escombros y réplicas.
  fr: Sur les fronts de mer inondés, en prenant garde aux courants, aux débris et aux répliques.
- text: None is needed here. Our teams are ready to go abroad.
  es: Aquí no hacen falta. Nuestros equipos están listos para ir al extranjero.
  fr: Ce n’est pas nécessaire ici. Nos équipes sont prêtes à partir à l’étranger.
- text: Who gives the all clear in your country, and on what evidence?
  es: ¿Quién declara el fin del peligro en su país, y con qué pruebas?
  fr: Qui déclare la fin du danger dans votre pays, et sur quels éléments ?
- text: The head of the disaster office, once gauges are calm and local teams have checked the coast.
  es: >-
    La dirección de la oficina de desastres, cuando los mareógrafos estén en calma y los equipos locales hayan
    revisado la costa.
  fr: >-
    La direction du bureau des catastrophes, une fois les marégraphes calmes et la côte inspectée par les équipes
    locales.
- text: >-
    A cancellation ends the alert; only local authorities can give the all clear. Check that each group keeps the two
    apart.
  es: >-
    Una cancelación pone fin a la alerta; solo las autoridades locales pueden declarar el fin del peligro. Compruebe
    que cada grupo distingue las dos cosas.
  fr: >-
    Une annulation lève la mise en alerte ; seules les autorités locales peuvent déclarer la fin du danger. Vérifiez
    que chaque groupe distingue les deux.
- text: Confirm that the warning centre's messages arrive, on every channel.
  es: Confirmar que los mensajes del centro de alerta llegan, por todos los canales.
  fr: Vérifier que les messages du centre d’alerte arrivent, sur tous les canaux.
- text: On which channels did the dummy message reach you?
  es: ¿Por qué canales le llegó el mensaje de prueba?
  fr: Par quels canaux le message test vous est-il parvenu ?
- text: Fax
  es: Fax
  fr: Fax
- text: GTS
  es: GTS
  fr: GTS
- text: EMWIN
  es: EMWIN
  fr: EMWIN
- text: AISR
  es: AISR
  fr: AISR
- text: NWWS
  es: NWWS
  fr: NWWS
- text: GEONETCast
  es: GEONETCast
  fr: GEONETCast
- text: None but this app
  es: Solo por esta aplicación
  fr: Seulement cette application
- text: No time is given for us
  es: No se da hora para nosotros
  fr: Aucune heure n’est donnée pour nous
- text: Keep the alert in force, update the public, and arrange relief for staff and shelters.
  es: Mantener vigente la alerta, informar a la población y organizar relevos para el personal y los refugios.
  fr: Maintenir la mise en alerte, informer la population et organiser la relève du personnel et des abris.
- text: Cancel the alert, say that this is not an all clear, and have the coast inspected.
  es: Cancelar la alerta, aclarar que no es el fin del peligro y hacer inspeccionar la costa.
  fr: Annuler la mise en alerte, préciser que ce n’est pas la fin du danger et faire inspecter la côte.
- text: Press office
  es: Oficina de prensa
  fr: Service de presse
- text: Dummy message
  es: Mensaje de prueba
  fr: Message test
- text: The dummy message starts the exercise and tests your channels. It reports no event.
  es: El mensaje de prueba inicia el ejercicio y comprueba sus canales. No informa de ningún evento.
  fr: Le message test ouvre l’exercice et vérifie vos canaux. Il ne signale aucun événement.
- text: Note when the dummy arrived on each channel.
  es: Anotar cuándo llegó el mensaje de prueba por cada canal.
  fr: Noter quand le message test est arrivé sur chaque canal.
- text: Duty technician
  es: Técnico de guardia
  fr: Technicien d’astreinte
- text: Mayor of a coastal town
  es: Alcalde de un pueblo costero
  fr: Maire d’une commune côtière
- text: Record when each bulletin reaches each office, on each channel.
  es: Registrar cuándo llega cada boletín a cada oficina, por cada canal.
  fr: Noter quand chaque bulletin atteint chaque bureau, sur chaque canal.
- text: Ring-down or private line
  es: Línea directa o privada
  fr: Ligne directe ou privée
- text: Satellite phone
  es: Teléfono satelital
  fr: Téléphone satellite
- text: NOAA Weather Radio
  es: Radio meteorológica de la NOAA
  fr: Radio météo de la NOAA
- text: Emergency Alert System
  es: Sistema de Alerta de Emergencia
  fr: Système d’alerte d’urgence
- text: Bulletin 1 is due in the same minute. In a timed drill, release it straight after this one.
  es: El boletín 1 sale en el mismo minuto. En un simulacro cronometrado, láncelo justo después de este.
  fr: Le bulletin 1 est prévu à la même minute. Dans un exercice chronométré, lancez-le juste après celui-ci.
- text: Puerto Rico Seismic Network
  es: Red Sísmica de Puerto Rico
  fr: Réseau sismique de Porto Rico
- text: PUERTO RICO SEISMIC NETWORK
  es: RED SÍSMICA DE PUERTO RICO
  fr: RÉSEAU SISMIQUE DE PORTO RICO
- text: Which level do you pass on?
  es: ¿Qué nivel retransmite?
  fr: Quel niveau relayez-vous ?
- text: Whom does your office tell?
  es: ¿A quién informa su oficina?
  fr: Qui votre bureau prévient-il ?
- text: Schools
  es: Escuelas
  fr: Écoles
- text: Log and relay the bulletin.
  es: Registrar y retransmitir el boletín.
  fr: Consigner et relayer le bulletin.
- text: Bulletin 3, no change
  es: Boletín 3, sin cambios
  fr: Bulletin 3, sans changement
- text: Which level do you pass on now?
  es: ¿Qué nivel retransmite ahora?
  fr: Quel niveau relayez-vous maintenant ?
- text: When, in UTC, is the first wave due on your coast?
  es: ¿A qué hora UTC se espera la primera ola en su costa?
  fr: À quelle heure UTC la première vague est-elle attendue sur votre côte ?
- text: By which means?
  es: ¿Por qué medios?
  fr: Par quels moyens ?
- text: We passed on no warning
  es: No retransmitimos ningún aviso
  fr: Nous n’avons relayé aucune alerte
- text: No arrival time was forecast for us
  es: No se pronosticó hora de llegada para nosotros
  fr: Aucune heure d’arrivée n’était prévue pour nous
- text: Bulletin 11, no change
  es: Boletín 11, sin cambios
  fr: Bulletin 11, sans changement
- text: The warning stands, with no new readings.
  es: El aviso sigue vigente, sin nuevas lecturas.
  fr: L’alerte est maintenue, sans nouveau relevé.
- text: Log and relay the bulletin, and give the half-hourly reminder.
  es: Registrar y retransmitir el boletín, y dar el recordatorio de cada media hora.
  fr: Consigner et relayer le bulletin, et faire le rappel de chaque demi-heure.
- text: Bulletin 12, no change
  es: Boletín 12, sin cambios
  fr: Bulletin 12, sans changement
- text: This is not an all clear. Stay out of evacuated areas until local officials allow you back.
  es: >-
    Esto no es el fin del peligro. No entre en las zonas evacuadas hasta que las autoridades locales permitan
    regresar.
  fr: >-
    Ce n’est pas la fin du danger. Restez hors des zones évacuées jusqu’à ce que les autorités locales autorisent le
    retour.
- text: What do you pass on now?
  es: ¿Qué retransmite ahora?
  fr: Que relayez-vous maintenant ?
- text: Who gives the all clear in your area, and after which checks?
  es: ¿Quién declara el fin del peligro en su zona, y tras qué comprobaciones?
  fr: Qui déclare la fin du danger dans votre secteur, et après quelles vérifications ?
- text: The mayor, once crews have checked the roads, power lines and waterfront.
  es: El alcalde, cuando las brigadas hayan revisado carreteras, líneas eléctricas y litoral.
  fr: Le maire, une fois que les équipes ont vérifié les routes, les lignes électriques et le front de mer.
- text: Hotels and tourism
  es: Hoteles y turismo
  fr: Hôtels et tourisme
- text: Siren
  es: Sirena
  fr: Sirène
- text: Loudspeakers
  es: Altavoces
  fr: Haut-parleurs
- text: Cell broadcast
  es: Difusión celular
  fr: Diffusion cellulaire
- text: Text message (SMS)
  es: Mensaje de texto (SMS)
  fr: SMS
- text: WhatsApp
  es: WhatsApp
  fr: WhatsApp
- text: Social media
  es: Redes sociales
  fr: Réseaux sociaux
- text: CAP alert
  es: Alerta CAP
  fr: Message CAP
- text: Website
  es: Sitio web
  fr: Site web
