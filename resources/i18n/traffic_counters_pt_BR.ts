<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>TrafficCounters</name>
    <message>
      <source>"{crs}" is not a known CRS. Write it like EPSG:4674.</source>
      <translation>"{crs}" não é um SRC conhecido. Escreva como EPSG:4674.</translation>
    </message>
    <message>
      <source>"{new}" replaces "{old}". Plan again to see the effect.</source>
      <translation>"{new}" substitui "{old}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>% expected error</source>
      <translation>% de erro</translation>
    </message>
    <message>
      <source>% to cover</source>
      <translation>% a cobrir</translation>
    </message>
    <message>
      <source>%RMSE by size of volume</source>
      <translation>%RMSE por classe de volume</translation>
    </message>
    <message>
      <source>%RMSE of assigned against counted: {unseen} at counts left out of the fit, {fitted} at counts in the fit, and {prior} for the scaled prior.</source>
      <translation>%RMSE do alocado contra o contado: {unseen} em contagens fora do ajuste, {fitted} nas contagens do ajuste, e {prior} para a matriz semente escalada.</translation>
    </message>
    <message>
      <source>1 counter</source>
      <translation>1 contador</translation>
    </message>
    <message>
      <source>1 pair has no route</source>
      <translation>1 par não tem rota</translation>
    </message>
    <message>
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <source>A budget, or a share to reach</source>
      <translation>Um orçamento ou uma parcela a atingir</translation>
    </message>
    <message>
      <source>A built-up area owns the roads inside it. A boundary stands for one point near its centre.</source>
      <translation>A uma área urbana pertencem as rodovias dentro dela. Um limite municipal vale por um ponto perto do seu centro.</translation>
    </message>
    <message>
      <source>A count also includes local traffic, which the matrix takes for trips between municipalities.</source>
      <translation>Uma contagem inclui também o tráfego local, que a matriz toma por viagens entre municípios.</translation>
    </message>
    <message>
      <source>A counter or a route depends on it.</source>
      <translation>Um contador ou uma rota depende dela.</translation>
    </message>
    <message>
      <source>A day</source>
      <translation>Por dia</translation>
    </message>
    <message>
      <source>A few outside trips enter here</source>
      <translation>Poucas viagens externas entram aqui</translation>
    </message>
    <message>
      <source>A few pairs have {share} of all trips: {pairs}. So the share seen says little about the other roads.</source>
      <translation>Poucos pares concentram {share} de todas as viagens: {pairs}. Por isso, a parcela observada diz pouco sobre as outras rodovias.</translation>
    </message>
    <message>
      <source>A filter hides part of {name}. The figures and exports cover all of it.</source>
      <translation>Um filtro oculta parte de {name}. Os números e as exportações abrangem a camada inteira.</translation>
    </message>
    <message>
      <source>A higher value makes the modelled trips shorter.</source>
      <translation>Um valor maior encurta as viagens modeladas.</translation>
    </message>
    <message>
      <source>A matrix from the gravity model can have {limit} municipalities at most, and the map has {zones}. Give a pairs table with trips, or use a smaller region.</source>
      <translation>Uma matriz do modelo gravitacional pode ter no máximo {limit} municípios, e o mapa tem {zones}. Informe uma tabela de pares com viagens, ou use uma região menor.</translation>
    </message>
    <message>
      <source>A municipality farther than this from every road is left out.</source>
      <translation>Um município mais longe que isto de todas as rodovias fica de fora.</translation>
    </message>
    <message>
      <source>A municipality is</source>
      <translation>Um município é</translation>
    </message>
    <message>
      <source>A pair of municipalities is separated when every route between the two, however long, passes a counter. The pairs separated were checked on the road network, independently of the search for a plan.</source>
      <translation>Um par de municípios está separado quando toda rota entre os dois, por mais longa que seja, passa por um contador. Os pares separados foram verificados na rede rodoviária, de forma independente da busca do plano.</translation>
    </message>
    <message>
      <source>A pair with no route needs no counter here. That is only right if no road links the two.</source>
      <translation>Aqui, um par sem rota dispensa contador. Isso só é correto se nenhuma rodovia ligar os dois municípios.</translation>
    </message>
    <message>
      <source>A plan for volumes can have {limit} new counters at most. Lower the budget.</source>
      <translation>Um plano para volumes pode ter no máximo {limit} contadores novos. Reduza o orçamento.</translation>
    </message>
    <message>
      <source>A plan for volumes needs a budget of counters, or a target: the expected error to reach, in percent.</source>
      <translation>Um plano para volumes precisa de um orçamento de contadores, ou de uma meta: o erro esperado a atingir, em porcentagem.</translation>
    </message>
    <message>
      <source>A road field or expression that is true where no counter may stand.</source>
      <translation>Campo ou expressão das rodovias, verdadeiro onde não pode haver contador.</translation>
    </message>
    <message>
      <source>A road field or expression that marks bridges, which do not meet the roads that they cross.</source>
      <translation>Campo ou expressão que marca as pontes, que não se ligam às rodovias que cruzam.</translation>
    </message>
    <message>
      <source>A road field or expression that marks tunnels.</source>
      <translation>Campo ou expressão das rodovias que marca os túneis.</translation>
    </message>
    <message>
      <source>A road field or expression. If empty, the speed goes by the class of road.</source>
      <translation>Um campo ou expressão das rodovias. Se vazio, a velocidade segue a classe da rodovia.</translation>
    </message>
    <message>
      <source>A road field or expression. The plan then has the least total cost.</source>
      <translation>Campo ou expressão das rodovias. O plano passa a ter o menor custo total.</translation>
    </message>
    <message>
      <source>A road field or expression: 1 or yes along the line, -1 against it. It affects the routes only.</source>
      <translation>Um campo ou expressão das rodovias: 1 ou sim no sentido da linha, -1 no sentido contrário. Afeta apenas as rotas.</translation>
    </message>
    <message>
      <source>A route depends on it.</source>
      <translation>Uma rota depende dela.</translation>
    </message>
    <message>
      <source>A row is repeated, and is used once.</source>
      <translation>Uma linha está repetida, e é usada uma só vez.</translation>
    </message>
    <message>
      <source>A table with the columns origin, destination and, optionally, weight.</source>
      <translation>Tabela com as colunas origem, destino e, se quiser, peso.</translation>
    </message>
    <message>
      <source>A trip is seen when its fastest route passes a counter. It may be seen while its pair is not separated.</source>
      <translation>Uma viagem é observada quando sua rota mais rápida passa por um contador. Ela pode ser observada sem que seu par esteja separado.</translation>
    </message>
    <message>
      <source>A trip may pass several stations, so their shares do not add up.</source>
      <translation>Uma viagem pode passar por vários postos, e por isso as parcelas não se somam.</translation>
    </message>
    <message>
      <source>A volume is vehicles a day in both directions, unless its line is one carriageway. Where nobody counted, it is estimated from the counts on roads that are near, of the same class, or used by the same trips.</source>
      <translation>Um volume são os veículos por dia nos dois sentidos, a menos que a linha seja uma só pista. Onde não houve contagem, ele é estimado pelas contagens de rodovias próximas, da mesma classe ou usadas pelas mesmas viagens.</translation>
    </message>
    <message>
      <source>A volume of 0 is not used: it usually means that nothing was counted. Check it.</source>
      <translation>Um volume de 0 não é usado: em geral, significa que nada foi contado. Verifique.</translation>
    </message>
    <message>
      <source>A whole town owns its entrances and its built-up streets, so that no trip leaves it uncounted.</source>
      <translation>A cidade inteira inclui seus acessos e suas ruas urbanas, para que nenhuma viagem saia dela sem ser contada.</translation>
    </message>
    <message>
      <source>About this count</source>
      <translation>Sobre esta contagem</translation>
    </message>
    <message>
      <source>About {trips} trips a day to and from other municipalities</source>
      <translation>Cerca de {trips} viagens por dia de e para outros municípios</translation>
    </message>
    <message>
      <source>Add a layer of roads and a layer of municipalities to the project. To try it out, click Load sample.</source>
      <translation>Adicione ao projeto uma camada de rodovias e uma de municípios. Para experimentar, clique em Carregar exemplo.</translation>
    </message>
    <message>
      <source>Add a line layer of roads and a point layer of municipalities, or click Load sample.</source>
      <translation>Adicione uma camada de linhas com as rodovias e uma de pontos com os municípios, ou clique em Carregar exemplo.</translation>
    </message>
    <message>
      <source>Add a small fictional region to try things on.</source>
      <translation>Adiciona uma pequena região fictícia para experimentar.</translation>
    </message>
    <message>
      <source>Add the plan's layers to the project, and choose them under Question.</source>
      <translation>Adicione ao projeto as camadas do plano e escolha-as na aba Pergunta.</translation>
    </message>
    <message>
      <source>Added link</source>
      <translation>Ligação acrescentada</translation>
    </message>
    <message>
      <source>Adjusting the matrix</source>
      <translation>Ajustando a matriz</translation>
    </message>
    <message>
      <source>Against the scaled prior, the fit moved {moved} of the trips, and the municipalities' totals by {ends}. The mean trip went from {before} to {after} minutes.</source>
      <translation>Em relação à matriz semente escalada, o ajuste deslocou {moved} das viagens, e mudou os totais dos municípios em {ends}. A viagem média passou de {before} para {after} minutos.</translation>
    </message>
    <message>
      <source>All options are at their defaults.</source>
      <translation>Todas as opções estão no valor padrão.</translation>
    </message>
    <message>
      <source>All the counts are on one road, so the error on other roads is not known.</source>
      <translation>Todas as contagens estão em uma só rodovia, por isso o erro nas outras não é conhecido.</translation>
    </message>
    <message>
      <source>All, the most urgent first</source>
      <translation>Todos, os mais urgentes primeiro</translation>
    </message>
    <message>
      <source>Also adjust an O-D matrix</source>
      <translation>Ajustar também uma matriz O-D</translation>
    </message>
    <message>
      <source>Also compute the fewest counters that any plan needs.</source>
      <translation>Calcula também o mínimo de contadores de que qualquer plano precisa.</translation>
    </message>
    <message>
      <source>Among equally good plans, keep most of these stations, with their positions and numbers.</source>
      <translation>Entre planos igualmente bons, mantém a maioria destes postos, com suas posições e números.</translation>
    </message>
    <message>
      <source>An OMX file needs the Python package "openmatrix". Install it, or write the matrix as .csv.</source>
      <translation>Um arquivo OMX precisa do pacote Python "openmatrix". Instale-o, ou grave a matriz como .csv.</translation>
    </message>
    <message>
      <source>An audit measures these counters. It does not say that they are the fewest, or the best placed.</source>
      <translation>A auditoria mede estes contadores. Ela não afirma que sejam o menor número possível, nem que estejam nos melhores locais.</translation>
    </message>
    <message>
      <source>An existing counter is matched to the nearest road within this distance.</source>
      <translation>Um contador existente é associado à rodovia mais próxima dentro desta distância.</translation>
    </message>
    <message>
      <source>An existing counter stays where it is.</source>
      <translation>Um contador existente fica onde está.</translation>
    </message>
    <message>
      <source>An expression that is true for roads to ignore, such as planned ones.</source>
      <translation>Expressão verdadeira para as rodovias a ignorar, como as planejadas.</translation>
    </message>
    <message>
      <source>And {number} more.</source>
      <translation>E mais {number}.</translation>
    </message>
    <message>
      <source>Answer the question as a new result (Ctrl+Enter).</source>
      <translation>Responde à pergunta em um novo resultado (Ctrl+Enter).</translation>
    </message>
    <message>
      <source>Any one of these segments can replace this station at the same cost.</source>
      <translation>Qualquer um destes trechos substitui este posto pelo mesmo custo.</translation>
    </message>
    <message>
      <source>Applied</source>
      <translation>Aplicada</translation>
    </message>
    <message>
      <source>Apply the corrections and options. A plan keeps as many stations as it can.</source>
      <translation>Aplica as correções e as opções. Um plano mantém o máximo possível de postos.</translation>
    </message>
    <message>
      <source>Are bridges</source>
      <translation>São viadutos</translation>
    </message>
    <message>
      <source>Are junctions</source>
      <translation>São interseções</translation>
    </message>
    <message>
      <source>Assigned</source>
      <translation>Alocado</translation>
    </message>
    <message>
      <source>Assigned against counted. Only the counts left out of the fit show how well the matrix predicts.</source>
      <translation>Alocado contra contado. Só as contagens fora do ajuste mostram se a matriz prevê bem.</translation>
    </message>
    <message>
      <source>Assigned from the matrix</source>
      <translation>Alocado pela matriz</translation>
    </message>
    <message>
      <source>Assigned from the prior</source>
      <translation>Alocado pela matriz semente</translation>
    </message>
    <message>
      <source>Assigned without this count</source>
      <translation>Alocado sem esta contagem</translation>
    </message>
    <message>
      <source>Attaching municipalities</source>
      <translation>Ligando os municípios</translation>
    </message>
    <message>
      <source>Audit</source>
      <translation>Auditoria</translation>
    </message>
    <message>
      <source>Audit again</source>
      <translation>Auditar de novo</translation>
    </message>
    <message>
      <source>Audit counters</source>
      <translation>Auditar contadores</translation>
    </message>
    <message>
      <source>Audit of traffic counters</source>
      <translation>Auditoria de contadores de tráfego</translation>
    </message>
    <message>
      <source>Audit of {name}</source>
      <translation>Auditoria de {name}</translation>
    </message>
    <message>
      <source>Audit the plan on the map</source>
      <translation>Auditar o plano do mapa</translation>
    </message>
    <message>
      <source>Averaging the records</source>
      <translation>Calculando as médias dos registros</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Volta</translation>
    </message>
    <message>
      <source>Balanced</source>
      <translation>Balanceado</translation>
    </message>
    <message>
      <source>Balanced gives each municipality a total of trips. Simple gives the trips of version 0.2.</source>
      <translation>O balanceado dá a cada município um total de viagens. O simples dá as viagens da versão 0.2.</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Critério</translation>
    </message>
    <message>
      <source>Best so far: {cost}</source>
      <translation>Melhor até agora: {cost}</translation>
    </message>
    <message>
      <source>Best so far: {cost} (at least {bound})</source>
      <translation>Melhor até agora: {cost} (no mínimo {bound})</translation>
    </message>
    <message>
      <source>Best so far: {share} for {cost}</source>
      <translation>Melhor até agora: {share} com {cost}</translation>
    </message>
    <message>
      <source>Best so far: {share} of trips</source>
      <translation>Melhor até agora: {share} das viagens</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>Entre</translation>
    </message>
    <message>
      <source>Both are judged with the layers, existing counters and options of "{name}".</source>
      <translation>Os dois são avaliados com as camadas, os contadores existentes e as opções de "{name}".</translation>
    </message>
    <message>
      <source>Both directions are added.</source>
      <translation>Os dois sentidos estão somados.</translation>
    </message>
    <message>
      <source>Both ends are at the same place. Zoom in, and try again.</source>
      <translation>As duas pontas estão no mesmo lugar. Aproxime o mapa e tente de novo.</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Limites municipais</translation>
    </message>
    <message>
      <source>Bridges</source>
      <translation>Pontes</translation>
    </message>
    <message>
      <source>Budget (new counters)</source>
      <translation>Orçamento (contadores)</translation>
    </message>
    <message>
      <source>Budget of {counters}</source>
      <translation>Orçamento de {counters}</translation>
    </message>
    <message>
      <source>Budget of {counters}, for volumes</source>
      <translation>Orçamento de {counters}, para volumes</translation>
    </message>
    <message>
      <source>Builds the road graph without planning, and lists each repair and doubt: gaps, duplicates, islands and municipalities left out. Those that could hide a route come first.</source>
      <translation>Monta o grafo rodoviário sem planejar e lista cada reparo e cada dúvida: lacunas, duplicatas, ilhas e municípios de fora. As que podem esconder uma rota vêm primeiro.</translation>
    </message>
    <message>
      <source>Built-up areas</source>
      <translation>Áreas urbanas</translation>
    </message>
    <message>
      <source>C3 heuristic</source>
      <translation>Heurística C3</translation>
    </message>
    <message>
      <source>CS: clusters</source>
      <translation>CS: agrupamentos</translation>
    </message>
    <message>
      <source>CS: cooling rate</source>
      <translation>CS: resfriamento</translation>
    </message>
    <message>
      <source>CS: end temperature</source>
      <translation>CS: temperatura final</translation>
    </message>
    <message>
      <source>CS: inefficiency limit</source>
      <translation>CS: limite de ineficácia</translation>
    </message>
    <message>
      <source>CS: moves per step</source>
      <translation>CS: movimentos</translation>
    </message>
    <message>
      <source>CS: promising volume</source>
      <translation>CS: volume promissor</translation>
    </message>
    <message>
      <source>CS: start temperature</source>
      <translation>CS: temperatura inicial</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Candidate point</source>
      <translation>Ponto candidato</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Locais candidatos</translation>
    </message>
    <message>
      <source>Candidate sites that cannot be used: features {ids}. Problems gives the reasons.</source>
      <translation>Locais candidatos que não podem ser usados: feições {ids}. Os motivos estão em Problemas.</translation>
    </message>
    <message>
      <source>Cannot be separated</source>
      <translation>Inseparável</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Mudança</translation>
    </message>
    <message>
      <source>Change marks</source>
      <translation>Alterar marcações</translation>
    </message>
    <message>
      <source>Changed options: {options}</source>
      <translation>Opções alteradas: {options}</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <source>Changes from the previous plan</source>
      <translation>Mudanças em relação ao plano anterior</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Verificar de novo</translation>
    </message>
    <message>
      <source>Check network</source>
      <translation>Verificar rede</translation>
    </message>
    <message>
      <source>Checking the plan</source>
      <translation>Conferindo o plano</translation>
    </message>
    <message>
      <source>Choices that differ</source>
      <translation>Escolhas diferentes</translation>
    </message>
    <message>
      <source>Choose a layer of counts, or mark the stations of a plan as installed.</source>
      <translation>Escolha uma camada de contagens, ou marque os postos de um plano como instalados.</translation>
    </message>
    <message>
      <source>Choose a layer of roads.</source>
      <translation>Escolha uma camada de rodovias.</translation>
    </message>
    <message>
      <source>Choose the layer of counters to audit.</source>
      <translation>Escolha a camada de contadores a auditar.</translation>
    </message>
    <message>
      <source>Choose the layer of counts.</source>
      <translation>Escolha a camada de contagens.</translation>
    </message>
    <message>
      <source>Choose the roads and the municipalities.</source>
      <translation>Escolha as rodovias e os municípios.</translation>
    </message>
    <message>
      <source>Choose the stations first.</source>
      <translation>Escolha primeiro os postos.</translation>
    </message>
    <message>
      <source>Choosing where to count</source>
      <translation>Escolhendo onde contar</translation>
    </message>
    <message>
      <source>Classes with no count: {names}.</source>
      <translation>Classes sem contagem: {names}.</translation>
    </message>
    <message>
      <source>Clear the filter of {name}, and try again.</source>
      <translation>Limpe o filtro de {name} e tente de novo.</translation>
    </message>
    <message>
      <source>Click a connected gap, a crossing or an entrance that is not real.</source>
      <translation>Clique em uma lacuna ligada, um cruzamento ou um acesso que não existe.</translation>
    </message>
    <message>
      <source>Click a correction to remove it.</source>
      <translation>Clique em uma correção para removê-la.</translation>
    </message>
    <message>
      <source>Click a dot to see its site.</source>
      <translation>Clique em um ponto para ver o local.</translation>
    </message>
    <message>
      <source>Click a problem to zoom to it. Tick it when you have checked it. Enter presses its button.</source>
      <translation>Clique em um problema para vê-lo no mapa. Marque-o depois de verificá-lo. Enter aciona o botão dele.</translation>
    </message>
    <message>
      <source>Click a road or a count to see its volume, or a municipality to see its trips.</source>
      <translation>Clique em uma rodovia ou contagem para ver o volume, ou em um município para ver as viagens.</translation>
    </message>
    <message>
      <source>Click a road or a count to see its volume.</source>
      <translation>Clique em uma rodovia ou contagem para ver o volume.</translation>
    </message>
    <message>
      <source>Click a road, and then the municipality that it enters.</source>
      <translation>Clique em uma rodovia e depois no município a que ela dá acesso.</translation>
    </message>
    <message>
      <source>Click a station or a road. No station will stand within 200 m.</source>
      <translation>Clique em um posto ou em uma rodovia. Nenhum posto ficará a menos de 200 m.</translation>
    </message>
    <message>
      <source>Click a station to keep it, or a road to put a station there.</source>
      <translation>Clique em um posto para mantê-lo, ou em uma rodovia para pôr um posto ali.</translation>
    </message>
    <message>
      <source>Click a station to see its substitutes and the trips that pass it.</source>
      <translation>Clique em um posto para ver seus substitutos e as viagens que passam por ele.</translation>
    </message>
    <message>
      <source>Click the road or municipality that it meets.</source>
      <translation>Clique na rodovia ou no município a que se liga.</translation>
    </message>
    <message>
      <source>Click the two roads or municipalities that meet, or drag from one to the other.</source>
      <translation>Clique nas duas rodovias ou municípios que se ligam, ou arraste de um ao outro.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Clustering Search</source>
      <translation>Clustering Search</translation>
    </message>
    <message>
      <source>Clustering Search as published</source>
      <translation>Clustering Search do artigo</translation>
    </message>
    <message>
      <source>Clustering Search, with plans rounded from the linear relaxation that gives the bound</source>
      <translation>Clustering Search, com planos arredondados da relaxação linear que fornece o limite</translation>
    </message>
    <message>
      <source>Code field</source>
      <translation>Campo de código</translation>
    </message>
    <message>
      <source>Colour each road by its range: 3x means that the high end is 3 times the low end.</source>
      <translation>Colorir cada rodovia pela sua faixa: 3x significa que o máximo é 3 vezes o mínimo.</translation>
    </message>
    <message>
      <source>Columns of the records</source>
      <translation>Colunas dos registros</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar com</translation>
    </message>
    <message>
      <source>Comparing the plans</source>
      <translation>Comparando os planos</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparação</translation>
    </message>
    <message>
      <source>Connect these</source>
      <translation>Ligar</translation>
    </message>
    <message>
      <source>Connect this to…</source>
      <translation>Ligar isto a…</translation>
    </message>
    <message>
      <source>Connecting gaps</source>
      <translation>Ligando lacunas</translation>
    </message>
    <message>
      <source>Coordinates are in degrees, WGS 84. Counters with the same site number stand side by side on one road.</source>
      <translation>Coordenadas em graus, WGS 84. Contadores com o mesmo número de local ficam lado a lado na mesma rodovia.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copying the plan</source>
      <translation>Copiando o plano</translation>
    </message>
    <message>
      <source>Correct the plan on the map. A right-click there does the same.</source>
      <translation>Corrige o plano no mapa. Um clique com o botão direito no mapa faz o mesmo.</translation>
    </message>
    <message>
      <source>Corrected. Plan again to see the effect.</source>
      <translation>Corrigido. Replaneje para ver o efeito.</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Correção</translation>
    </message>
    <message>
      <source>Correction that matched nothing</source>
      <translation>Correção sem correspondência</translation>
    </message>
    <message>
      <source>Corrections</source>
      <translation>Correções</translation>
    </message>
    <message>
      <source>Corrections (lines)</source>
      <translation>Correções (linhas)</translation>
    </message>
    <message>
      <source>Corrections applied</source>
      <translation>Correções aplicadas</translation>
    </message>
    <message>
      <source>Corrections applied (lines)</source>
      <translation>Correções aplicadas (linhas)</translation>
    </message>
    <message>
      <source>Corrections applied: {corrections}.</source>
      <translation>Correções aplicadas: {corrections}.</translation>
    </message>
    <message>
      <source>Corrections as applied (lines)</source>
      <translation>Correções aplicadas (linhas)</translation>
    </message>
    <message>
      <source>Corrections as applied (points)</source>
      <translation>Correções aplicadas (pontos)</translation>
    </message>
    <message>
      <source>Corrections that no longer match the roads, and are not applied: {corrections}.</source>
      <translation>Correções que já não correspondem às rodovias e não foram aplicadas: {corrections}.</translation>
    </message>
    <message>
      <source>Corrections that the other lacks</source>
      <translation>Correções que o outro não tem</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <source>Cost of a counter</source>
      <translation>Custo do contador</translation>
    </message>
    <message>
      <source>Count every trip</source>
      <translation>Contar todas as viagens</translation>
    </message>
    <message>
      <source>Count not used</source>
      <translation>Contagem não usada</translation>
    </message>
    <message>
      <source>Count used</source>
      <translation>Contagem usada</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Contado</translation>
    </message>
    <message>
      <source>Counted segment</source>
      <translation>Trecho contado</translation>
    </message>
    <message>
      <source>Counted, not estimated</source>
      <translation>Contado, não estimado</translation>
    </message>
    <message>
      <source>Counted, vehicles a day</source>
      <translation>Contado, veículos por dia</translation>
    </message>
    <message>
      <source>Counter on no road</source>
      <translation>Contador fora da rodovia</translation>
    </message>
    <message>
      <source>Counter plan</source>
      <translation>Plano de contagem</translation>
    </message>
    <message>
      <source>Counter to road (m)</source>
      <translation>Distância à rodovia (m)</translation>
    </message>
    <message>
      <source>Counters</source>
      <translation>Contadores</translation>
    </message>
    <message>
      <source>Counters as matched</source>
      <translation>Contadores associados</translation>
    </message>
    <message>
      <source>Counters that are out of service: features {ids}.</source>
      <translation>Contadores fora de operação: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that have no position or match no road: features {ids}.</source>
      <translation>Contadores sem posição ou fora das rodovias: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that see no modelled trip and separate no further pair: features {ids}.</source>
      <translation>Contadores que não observam nenhuma viagem modelada nem separam mais pares: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that see only one direction of a two-way road, and so do not cover it: features {ids}.</source>
      <translation>Contadores que observam só um sentido de uma rodovia de mão dupla, e por isso não a cobrem: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that separate no further pair, though they may see much traffic: features {ids}.</source>
      <translation>Contadores que não separam mais pares, embora possam observar muito tráfego: feições {ids}.</translation>
    </message>
    <message>
      <source>Counts</source>
      <translation>Contagens</translation>
    </message>
    <message>
      <source>Counts (simulated)</source>
      <translation>Contagens (simuladas)</translation>
    </message>
    <message>
      <source>Counts as matched</source>
      <translation>Contagens associadas</translation>
    </message>
    <message>
      <source>Counts behind the estimate</source>
      <translation>Contagens que embasam a estimativa</translation>
    </message>
    <message>
      <source>Counts every route between some of the towns.</source>
      <translation>Conta todas as rotas entre algumas cidades.</translation>
    </message>
    <message>
      <source>Counts from earlier years: {sites}. No site shows the growth since then, so they were used unchanged.</source>
      <translation>Contagens de anos anteriores: {sites}. Nenhum local mostra o crescimento desde então, e por isso elas foram usadas sem alteração.</translation>
    </message>
    <message>
      <source>Counts from earlier years: {sites}. They were carried forward by the growth at the other sites, {growth}% a year on average.</source>
      <translation>Contagens de anos anteriores: {sites}. Elas foram atualizadas pelo crescimento nos outros locais, de {growth}% ao ano em média.</translation>
    </message>
    <message>
      <source>Counts improve your table of trips. Without one, the matrix is mostly a model.</source>
      <translation>As contagens melhoram a sua tabela de viagens. Sem ela, a matriz é sobretudo um modelo.</translation>
    </message>
    <message>
      <source>Counts on a road that is drawn as two lines, taken as the traffic of both directions: {sites}. If they have one direction, add a column "direction".</source>
      <translation>Contagens em rodovia desenhada com duas linhas, tomadas como o tráfego dos dois sentidos: {sites}. Se forem de um só sentido, acrescente uma coluna "sentido".</translation>
    </message>
    <message>
      <source>Counts on no road</source>
      <translation>Contagens fora das rodovias</translation>
    </message>
    <message>
      <source>Counts one direction only</source>
      <translation>Conta um só sentido</translation>
    </message>
    <message>
      <source>Counts saw under half of these trips</source>
      <translation>As contagens observaram menos da metade destas viagens</translation>
    </message>
    <message>
      <source>Counts that match no road, and are not used: {sites}. Problems names each, with the likely cause.</source>
      <translation>Contagens sem rodovia correspondente, que não foram usadas: {sites}. Problemas lista cada uma, com a causa provável.</translation>
    </message>
    <message>
      <source>Counts that the matrix leaves out, as they are doubtful, inside a town, or on no pair's route: {counts}.</source>
      <translation>Contagens que a matriz não usa, por serem duvidosas, ficarem em área urbana ou não estarem na rota de nenhum par: {counts}.</translation>
    </message>
    <message>
      <source>Counts used</source>
      <translation>Contagens usadas</translation>
    </message>
    <message>
      <source>Cover at least this share of the trips or pairs. For volumes, it is the expected error to reach.</source>
      <translation>Cobre pelo menos esta parcela das viagens ou dos pares. Para volumes, é o erro esperado a atingir.</translation>
    </message>
    <message>
      <source>Coverage by number of new counters</source>
      <translation>Cobertura por número de novos contadores</translation>
    </message>
    <message>
      <source>Coverage is {share} with {counters}.</source>
      <translation>A cobertura é de {share} com {counters}.</translation>
    </message>
    <message>
      <source>Crossings</source>
      <translation>Cruzamentos</translation>
    </message>
    <message>
      <source>Current installers of QGIS include them. Update QGIS, or run this in the OSGeo4W Shell and restart QGIS: {command}</source>
      <translation>Os instaladores atuais do QGIS já as incluem. Atualize o QGIS, ou execute isto no OSGeo4W Shell e reinicie o QGIS: {command}</translation>
    </message>
    <message>
      <source>Daily volumes</source>
      <translation>Volumes diários</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Dias</translation>
    </message>
    <message>
      <source>Days counted</source>
      <translation>Dias contados</translation>
    </message>
    <message>
      <source>Decay with travel time</source>
      <translation>Decaimento com o tempo</translation>
    </message>
    <message>
      <source>Delete "{name}"? Edits made since it was saved will be lost.</source>
      <translation>Excluir "{name}"? As edições feitas depois de salvá-lo serão perdidas.</translation>
    </message>
    <message>
      <source>Delete "{name}"? It is in no file of its own, so it will be lost.</source>
      <translation>Excluir "{name}"? Ele não tem arquivo próprio e será perdido.</translation>
    </message>
    <message>
      <source>Delete…</source>
      <translation>Excluir…</translation>
    </message>
    <message>
      <source>Desire lines</source>
      <translation>Linhas de desejo</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Detalhes</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Direction from there</source>
      <translation>Direção a partir de lá</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Sentidos</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <translation>Distância (m)</translation>
    </message>
    <message>
      <source>Distance from there (km)</source>
      <translation>Distância de lá (km)</translation>
    </message>
    <message>
      <source>Don't connect these</source>
      <translation>Não ligar</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Duvidoso</translation>
    </message>
    <message>
      <source>Doubtful count</source>
      <translation>Contagem duvidosa</translation>
    </message>
    <message>
      <source>Doubtful counts</source>
      <translation>Contagens duvidosas</translation>
    </message>
    <message>
      <source>Doubtful counts, which the others contradict and which are not used: {sites}. Check them under Problems.</source>
      <translation>Contagens duvidosas, que as outras contradizem e que não foram usadas: {sites}. Confira-as em Problemas.</translation>
    </message>
    <message>
      <source>Doubtful entrance</source>
      <translation>Acesso duvidoso</translation>
    </message>
    <message>
      <source>Doubtful gaps</source>
      <translation>Lacunas duvidosas</translation>
    </message>
    <message>
      <source>Draw the heaviest pairs.</source>
      <translation>Desenhar os pares com mais viagens.</translation>
    </message>
    <message>
      <source>Drawbacks</source>
      <translation>Inconvenientes</translation>
    </message>
    <message>
      <source>Drawbacks of the site</source>
      <translation>Restrições do local</translation>
    </message>
    <message>
      <source>Each count was predicted from the others. Half of the errors were below those stated, and {share} of the counts were inside their range. A range should hold 8 counts in 10.</source>
      <translation>Cada contagem foi prevista a partir das outras. Metade dos erros ficou abaixo dos informados, e {share} das contagens ficaram dentro da sua faixa. Uma faixa deve conter 8 de cada 10 contagens.</translation>
    </message>
    <message>
      <source>Each count, doubtful or not, is predicted from the others. %RMSE is the root mean square error over the mean count.</source>
      <translation>Cada contagem, duvidosa ou não, é prevista pelas outras. O %RMSE é a raiz do erro quadrático médio dividida pela contagem média.</translation>
    </message>
    <message>
      <source>Each count, predicted from the others</source>
      <translation>Cada contagem, prevista pelas outras</translation>
    </message>
    <message>
      <source>Each municipality is one point of one road, so trips that leave it by another road are missed.</source>
      <translation>Cada município é um ponto de uma rodovia; as viagens que saem dele por outra rodovia não são observadas.</translation>
    </message>
    <message>
      <source>Each plan has the figures of its own run.</source>
      <translation>Cada plano traz os números da sua própria execução.</translation>
    </message>
    <message>
      <source>Each station was chosen where a count lowers the uncertainty most. The plan is not proven to be the best.</source>
      <translation>Cada posto foi escolhido onde uma contagem mais reduz a incerteza. Não há prova de que o plano seja o melhor.</translation>
    </message>
    <message>
      <source>Each volume has a range, in which a count would fall 8 times in 10. Quote the range with the volume. The layer of volumes has both.</source>
      <translation>Cada volume tem uma faixa, na qual uma contagem cairia 8 vezes em 10. Cite a faixa junto com o volume. A camada de volumes traz os dois.</translation>
    </message>
    <message>
      <source>Earlier plan</source>
      <translation>Plano anterior</translation>
    </message>
    <message>
      <source>Entrance distance (m)</source>
      <translation>Distância de acesso (m)</translation>
    </message>
    <message>
      <source>Entrance to a town</source>
      <translation>Acesso a uma cidade</translation>
    </message>
    <message>
      <source>Entrances</source>
      <translation>Acessos</translation>
    </message>
    <message>
      <source>Errors by size of volume</source>
      <translation>Erros por classe de volume</translation>
    </message>
    <message>
      <source>Estimate again</source>
      <translation>Estimar de novo</translation>
    </message>
    <message>
      <source>Estimate again without planned roads</source>
      <translation>Estimar de novo sem as rodovias planejadas</translation>
    </message>
    <message>
      <source>Estimate of traffic volumes</source>
      <translation>Estimativa de volumes de tráfego</translation>
    </message>
    <message>
      <source>Estimate volumes</source>
      <translation>Estimar volumes</translation>
    </message>
    <message>
      <source>Estimate volumes from counts</source>
      <translation>Estimar volumes a partir de contagens</translation>
    </message>
    <message>
      <source>Estimate volumes from their records…</source>
      <translation>Estimar volumes com os registros deles…</translation>
    </message>
    <message>
      <source>Estimated traffic: about {total} vehicle-km a day, probably between {low} and {high}.</source>
      <translation>Tráfego estimado: cerca de {total} veículos-km por dia, provavelmente entre {low} e {high}.</translation>
    </message>
    <message>
      <source>Estimates the vehicles a day on every road from the counts on some, each with a range. Each count is also predicted from the others, and the log gives the error to expect.
Ask for the O-D matrix or the desire lines to adjust a matrix to the counts too. It starts from the pairs table, or else from the populations.</source>
      <translation>Estima os veículos por dia em todas as rodovias a partir das contagens em algumas, cada volume com uma faixa. Cada contagem também é prevista a partir das outras, e o registro informa o erro a esperar.
Peça a matriz O-D ou as linhas de desejo para ajustar também uma matriz às contagens. Ela parte da tabela de pares ou, na falta dela, das populações.</translation>
    </message>
    <message>
      <source>Estimating the volumes</source>
      <translation>Estimando os volumes</translation>
    </message>
    <message>
      <source>Every figure holds for the network built from the input layers, with the options and corrections listed here. A road or junction that the layers lack is missing from it, and trips could pass there uncounted.</source>
      <translation>Todos os números valem para a rede construída a partir das camadas de entrada, com as opções e correções listadas aqui. Uma rodovia ou interseção ausente das camadas falta também na rede, e viagens podem passar por ela sem ser contadas.</translation>
    </message>
    <message>
      <source>Every pair has a route.</source>
      <translation>Todo par tem uma rota.</translation>
    </message>
    <message>
      <source>Every pair in {name} has weight 0, so no trip is wanted.</source>
      <translation>Todos os pares de {name} têm peso 0, de modo que não há viagem a observar.</translation>
    </message>
    <message>
      <source>Every row of the pairs table weighs the same. Its numbers under {columns} are not used. If they are the trips, choose that column as the weight field (--weight-field).</source>
      <translation>Todas as linhas da tabela de pares têm o mesmo peso. Os números em {columns} não são usados. Se forem as viagens, escolha essa coluna como campo de peso (--weight-field).</translation>
    </message>
    <message>
      <source>Exact (HiGHS)</source>
      <translation>Exato (HiGHS)</translation>
    </message>
    <message>
      <source>Existing counter</source>
      <translation>Contador existente</translation>
    </message>
    <message>
      <source>Existing counters</source>
      <translation>Contadores existentes</translation>
    </message>
    <message>
      <source>Existing counters on the roads: {counters}.</source>
      <translation>Contadores existentes nas rodovias: {counters}.</translation>
    </message>
    <message>
      <source>Existing counters, pairs or candidate sites…</source>
      <translation>Contadores existentes, pares ou candidatos…</translation>
    </message>
    <message>
      <source>Existing counts that the model learned from: {counts}. Expected error before the new counters: {error}.</source>
      <translation>Contagens existentes com que o modelo aprendeu: {counts}. Erro esperado antes dos contadores novos: {error}.</translation>
    </message>
    <message>
      <source>Expect an error of about {between} between the counts on a road, and {other} on a road with none.</source>
      <translation>Espere um erro de cerca de {between} entre as contagens de uma rodovia, e de {other} em uma rodovia sem contagem.</translation>
    </message>
    <message>
      <source>Expect an error of about {error} between the counts.</source>
      <translation>Espere um erro de cerca de {error} entre as contagens.</translation>
    </message>
    <message>
      <source>Expected error</source>
      <translation>Erro esperado</translation>
    </message>
    <message>
      <source>Expected error (%)</source>
      <translation>Erro esperado (%)</translation>
    </message>
    <message>
      <source>Expected error by number of new counters</source>
      <translation>Erro esperado por número de contadores novos</translation>
    </message>
    <message>
      <source>Expected error of volumes</source>
      <translation>Erro esperado dos volumes</translation>
    </message>
    <message>
      <source>Expected error of {share}%</source>
      <translation>Erro esperado de {share}%</translation>
    </message>
    <message>
      <source>Expected error so far (%)</source>
      <translation>Erro esperado até aqui (%)</translation>
    </message>
    <message>
      <source>Expected error so far: {error}</source>
      <translation>Erro esperado até aqui: {error}</translation>
    </message>
    <message>
      <source>Expected error with fewer new counters, in the roll-out's order: {steps}.</source>
      <translation>Erro esperado com menos contadores novos, na ordem de implantação: {steps}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export stations</source>
      <translation>Exportar postos</translation>
    </message>
    <message>
      <source>Export volumes</source>
      <translation>Exportar volumes</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Feição</translation>
    </message>
    <message>
      <source>Fewer than two municipalities of {name} are within {metres} m of a road. Raise the maximum distance, or add roads. Too far: {names}.</source>
      <translation>Menos de dois municípios de {name} estão a até {metres} m de uma rodovia. Aumente a distância máxima ou adicione rodovias. Longe demais: {names}.</translation>
    </message>
    <message>
      <source>Field sheets</source>
      <translation>Fichas de campo</translation>
    </message>
    <message>
      <source>Field sheets: {plan}</source>
      <translation>Fichas de campo: {plan}</translation>
    </message>
    <message>
      <source>Field sheets…</source>
      <translation>Fichas de campo…</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Situação</translation>
    </message>
    <message>
      <source>Finding junctions</source>
      <translation>Procurando interseções</translation>
    </message>
    <message>
      <source>Finding the roads under the stations</source>
      <translation>Procurando as rodovias sob os postos</translation>
    </message>
    <message>
      <source>Finds the fewest road segments whose counters see every trip between municipalities, and proves that no plan with fewer exists. With a budget, it separates the most pairs, sees the most trips, or best improves the estimate of volumes.
The roads need no cleaning: they are split at junctions, and doubtful gaps are treated as connected. Each municipality owns its entrances and its built-up streets. Read the warnings in the log, since a junction missing from the layer can hide a route.</source>
      <translation>Encontra o menor conjunto de trechos cujos contadores observam todas as viagens entre municípios e prova que não existe plano com menos. Com um orçamento, separa o maior número de pares, observa o maior número de viagens ou melhora ao máximo a estimativa de volumes.
As rodovias não precisam de limpeza: são divididas nas interseções, e as lacunas duvidosas são tratadas como conectadas. Cada município inclui suas entradas e suas ruas urbanas. Leia os avisos no registro, pois uma interseção ausente da camada pode esconder uma rota.</translation>
    </message>
    <message>
      <source>First problems, of {number}</source>
      <translation>Primeiros problemas, de {number}</translation>
    </message>
    <message>
      <source>Fitting the model to the counts</source>
      <translation>Ajustando o modelo às contagens</translation>
    </message>
    <message>
      <source>Fix</source>
      <translation>Solução</translation>
    </message>
    <message>
      <source>Fix this problem: {fix}</source>
      <translation>Resolver este problema: {fix}</translation>
    </message>
    <message>
      <source>Flows come from a model of routes, with no congestion. They rank roads, and are not traffic counts.</source>
      <translation>Os fluxos vêm de um modelo de rotas, sem congestionamento. Servem para ordenar as rodovias e não são contagens de tráfego.</translation>
    </message>
    <message>
      <source>Following the routes</source>
      <translation>Seguindo as rotas</translation>
    </message>
    <message>
      <source>For station {number}: {road}, {metres} m of road around {position}</source>
      <translation>Para o posto {number}: {road}, trecho de {metres} m em torno de {position}</translation>
    </message>
    <message>
      <source>For translation</source>
      <translation>Para tradução</translation>
    </message>
    <message>
      <source>Forbidden road</source>
      <translation>Rodovia proibida</translation>
    </message>
    <message>
      <source>Forbidden roads</source>
      <translation>Rodovias proibidas</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From an earlier year</source>
      <translation>De um ano anterior</translation>
    </message>
    <message>
      <source>From km</source>
      <translation>km inicial</translation>
    </message>
    <message>
      <source>From the model. It is not measured.</source>
      <translation>Vem do modelo. Não foi medido.</translation>
    </message>
    <message>
      <source>GA: elite share</source>
      <translation>AG: taxa de elitismo</translation>
    </message>
    <message>
      <source>GA: generations</source>
      <translation>AG: gerações</translation>
    </message>
    <message>
      <source>GA: mutation rate</source>
      <translation>AG: taxa de mutação</translation>
    </message>
    <message>
      <source>GA: offspring</source>
      <translation>AG: novos indivíduos</translation>
    </message>
    <message>
      <source>GA: population</source>
      <translation>AG: população</translation>
    </message>
    <message>
      <source>Gap that could hide a route</source>
      <translation>Lacuna que pode esconder rota</translation>
    </message>
    <message>
      <source>Gap treated as connected</source>
      <translation>Lacuna tratada como ligada</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>Lacunas</translation>
    </message>
    <message>
      <source>Gaps in the road layer that were treated as connected: {gaps}. Check them under Problems.</source>
      <translation>Lacunas na camada de rodovias que foram tratadas como ligadas: {gaps}. Confira-as em Problemas.</translation>
    </message>
    <message>
      <source>Gaps that are not connected and could hide a route: {gaps}. They come first under Problems.</source>
      <translation>Lacunas que não foram ligadas e podem esconder uma rota: {gaps}. Elas vêm primeiro em Problemas.</translation>
    </message>
    <message>
      <source>Gaps treated as connected</source>
      <translation>Lacunas tratadas como ligadas</translation>
    </message>
    <message>
      <source>Gaps up to this distance are connected.</source>
      <translation>As lacunas de até esta distância são ligadas.</translation>
    </message>
    <message>
      <source>Genetic algorithm</source>
      <translation>Algoritmo genético</translation>
    </message>
    <message>
      <source>Give a budget or a target share, not both.</source>
      <translation>Informe um orçamento ou uma meta de cobertura, não os dois.</translation>
    </message>
    <message>
      <source>Give it a speed in km/h, or nothing.</source>
      <translation>Informe uma velocidade em km/h, ou deixe vazio.</translation>
    </message>
    <message>
      <source>Give it coordinates, a road with a km, or the code of its stretch.</source>
      <translation>Informe as coordenadas, a rodovia com o km, ou o código do trecho.</translation>
    </message>
    <message>
      <source>Give these options their defaults.</source>
      <translation>Volta estas opções aos valores padrão.</translation>
    </message>
    <message>
      <source>Go back to this plan's corrections</source>
      <translation>Voltar às correções deste plano</translation>
    </message>
    <message>
      <source>Gravity model</source>
      <translation>Modelo gravitacional</translation>
    </message>
    <message>
      <source>Groups that stay joined: {groups}.</source>
      <translation>Grupos que continuam ligados: {groups}.</translation>
    </message>
    <message>
      <source>Hardly any road of {name} ends on the other roads. If they should meet, check its CRS.</source>
      <translation>Quase nenhuma rodovia de {name} termina nas demais. Se deveriam se encontrar, confira o SRC dessa camada.</translation>
    </message>
    <message>
      <source>Heaviest trips not seen</source>
      <translation>Maiores fluxos não observados</translation>
    </message>
    <message>
      <source>Heaviest trips that no counter sees: {pairs}.</source>
      <translation>Maiores fluxos que nenhum contador observa: {pairs}.</translation>
    </message>
    <message>
      <source>Heavy trip that no counter sees</source>
      <translation>Grande fluxo que nenhum contador observa</translation>
    </message>
    <message>
      <source>Hide checked and corrected problems</source>
      <translation>Ocultar problemas verificados e corrigidos</translation>
    </message>
    <message>
      <source>High end of the prediction</source>
      <translation>Máximo da previsão</translation>
    </message>
    <message>
      <source>High end of the range</source>
      <translation>Máximo da faixa</translation>
    </message>
    <message>
      <source>How far from a seat a road may end and still lead into that town. Large cities reach farther.</source>
      <translation>A que distância da sede uma rodovia pode terminar e ainda dar acesso à cidade. Cidades grandes alcançam mais longe.</translation>
    </message>
    <message>
      <source>How to read the volumes</source>
      <translation>Como ler os volumes</translation>
    </message>
    <message>
      <source>If such a road exists already, leaving it out hides a route.</source>
      <translation>Se uma dessas rodovias já existe, ignorá-la esconde uma rota.</translation>
    </message>
    <message>
      <source>If the roads meet, a route from {a} to {b} passes no counter.</source>
      <translation>Se as rodovias se encontram, há rota entre {a} e {b} sem contador.</translation>
    </message>
    <message>
      <source>If the roads meet, there is one more route from {a} to {b}.</source>
      <translation>Se as rodovias se encontram, há mais uma rota entre {a} e {b}.</translation>
    </message>
    <message>
      <source>If the roads meet, they give the only route from {a} to {b}.</source>
      <translation>Se as rodovias se encontram, elas formam a única rota entre {a} e {b}.</translation>
    </message>
    <message>
      <source>In both plans</source>
      <translation>Nos dois planos</translation>
    </message>
    <message>
      <source>In the first plan only</source>
      <translation>Só no primeiro plano</translation>
    </message>
    <message>
      <source>In the fit</source>
      <translation>No ajuste</translation>
    </message>
    <message>
      <source>In the second plan only</source>
      <translation>Só no segundo plano</translation>
    </message>
    <message>
      <source>In {year} it was counted in only {hours} hours of the day, and no permanent station shows the others.</source>
      <translation>Em {year}, foi contado em apenas {hours} horas do dia, e nenhum posto permanente mostra as demais.</translation>
    </message>
    <message>
      <source>Input layers</source>
      <translation>Camadas de entrada</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>Consultar</translation>
    </message>
    <message>
      <source>Installed</source>
      <translation>Instalado</translation>
    </message>
    <message>
      <source>Installed already: {spent}. Left of the budget: {left}.</source>
      <translation>Já instalados: {spent}. Restam do orçamento: {left}.</translation>
    </message>
    <message>
      <source>Installed stations</source>
      <translation>Postos instalados</translation>
    </message>
    <message>
      <source>Installed stations: {total}. Later plans take them as existing counters.</source>
      <translation>Postos instalados: {total}. Os próximos planos os tratam como contadores existentes.</translation>
    </message>
    <message>
      <source>It has more than two directions, as at a junction, so it is not used. Give each road its own site.</source>
      <translation>Tem mais de dois sentidos, como em uma interseção, e por isso não é usado. Dê a cada rodovia o seu próprio local.</translation>
    </message>
    <message>
      <source>It has no volume and no usable records, so it is not used.</source>
      <translation>Não tem volume nem registros utilizáveis, e por isso não é usado.</translation>
    </message>
    <message>
      <source>It has several volumes ({volumes}), and their mean is used. If they are directions or years, add a column "direction" or "year".</source>
      <translation>Tem vários volumes ({volumes}), e a média deles é usada. Se forem sentidos ou anos, acrescente uma coluna "sentido" ou "ano".</translation>
    </message>
    <message>
      <source>It is not used.</source>
      <translation>Ele não é usado.</translation>
    </message>
    <message>
      <source>It is on a bypass or an access road, whose km are not those of the highway. Use coordinates.</source>
      <translation>Está em um contorno ou acesso, cuja quilometragem não é a do eixo principal. Use coordenadas.</translation>
    </message>
    <message>
      <source>It is proven that no cheaper plan does this job. Other plans of the same cost may exist.</source>
      <translation>Está provado que nenhum plano mais barato cumpre este objetivo. Pode haver outros planos de mesmo custo.</translation>
    </message>
    <message>
      <source>It is proven that no plan with fewer new counters does this job. Others with as many may exist.</source>
      <translation>Está provado que nenhum plano com menos contadores novos cumpre este objetivo. Pode haver outros com o mesmo número.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget covers more.</source>
      <translation>Está provado que nenhum plano dentro do orçamento cobre mais.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget sees more than {share} of the trips.</source>
      <translation>Está provado que nenhum plano dentro do orçamento observa mais de {share} das viagens.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget sees more trips.</source>
      <translation>Está provado que nenhum plano dentro do orçamento observa mais viagens.</translation>
    </message>
    <message>
      <source>It is proven that this job costs at least {cost}. A cheaper plan than this may exist.</source>
      <translation>Está provado que este objetivo custa pelo menos {cost}. Pode haver um plano mais barato que este.</translation>
    </message>
    <message>
      <source>It is proven that this job takes at least {number} new counters. A smaller plan than this may exist.</source>
      <translation>Está provado que este objetivo exige pelo menos {number} contadores novos. Pode haver um plano menor que este.</translation>
    </message>
    <message>
      <source>It names {road}, but the road {metres} m from it is {other}.</source>
      <translation>Indica {road}, mas a rodovia a {metres} m dele é {other}.</translation>
    </message>
    <message>
      <source>It names {road}, which is {metres} m away. Move the point, or raise the counter distance.</source>
      <translation>Indica {road}, que está a {metres} m. Mova o ponto, ou aumente a distância do contador.</translation>
    </message>
    <message>
      <source>It repeats the position and volume of site {other}, so it is not used.</source>
      <translation>Repete a posição e o volume do local {other}, e por isso não é usado.</translation>
    </message>
    <message>
      <source>It stands on {road}, which was left out. The nearest road in use is {metres} m away.</source>
      <translation>Está em {road}, que foi excluída. A rodovia em uso mais próxima está a {metres} m.</translation>
    </message>
    <message>
      <source>It stands where site {other} does, and each is taken for both directions. If they are the two directions of one site, add a column "direction".</source>
      <translation>Está na mesma posição do local {other}, e cada um vale pelos dois sentidos. Se forem os dois sentidos de um só local, acrescente uma coluna "sentido".</translation>
    </message>
    <message>
      <source>It was counted in one direction only. The other direction is taken to have the same traffic.</source>
      <translation>Foi contado em um só sentido. Supõe-se que o outro sentido tenha o mesmo tráfego.</translation>
    </message>
    <message>
      <source>Its coordinates are 0, 0, which usually means that they are unknown.</source>
      <translation>Suas coordenadas são 0, 0, o que em geral significa que são desconhecidas.</translation>
    </message>
    <message>
      <source>Its direction is against the traffic on this one-way road, and no other carriageway is near.</source>
      <translation>Seu sentido é contrário ao tráfego desta via de mão única, e não há outra pista por perto.</translation>
    </message>
    <message>
      <source>Its latitude and longitude seem to be swapped.</source>
      <translation>Sua latitude e sua longitude parecem estar trocadas.</translation>
    </message>
    <message>
      <source>Its latitude or longitude seems to have the wrong sign.</source>
      <translation>Sua latitude ou sua longitude parece ter o sinal errado.</translation>
    </message>
    <message>
      <source>Its stretch has no line.</source>
      <translation>Seu trecho não tem linha.</translation>
    </message>
    <message>
      <source>Its stretch is too short to be part of the network.</source>
      <translation>Seu trecho é curto demais para fazer parte da rede.</translation>
    </message>
    <message>
      <source>Its volume is the traffic of those hours, so it is too low.</source>
      <translation>Seu volume é o tráfego dessas horas, e por isso está baixo demais.</translation>
    </message>
    <message>
      <source>Judge the counters that we have</source>
      <translation>Avaliar os contadores que temos</translation>
    </message>
    <message>
      <source>Keep this one</source>
      <translation>Manter este</translation>
    </message>
    <message>
      <source>Kept inside the project.</source>
      <translation>Guardado dentro do projeto.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Latitude and longitude were swapped in a layer of points. They were read the other way round.</source>
      <translation>Latitude e longitude estavam trocadas em uma camada de pontos. Elas foram lidas na ordem inversa.</translation>
    </message>
    <message>
      <source>Latitude and longitude, WGS 84:</source>
      <translation>Latitude e longitude, WGS 84:</translation>
    </message>
    <message>
      <source>Laying out the pages</source>
      <translation>Montando as páginas</translation>
    </message>
    <message>
      <source>Leave open</source>
      <translation>Deixar abertas</translation>
    </message>
    <message>
      <source>Leave planned roads out</source>
      <translation>Ignorar rodovias planejadas</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>De fora</translation>
    </message>
    <message>
      <source>Left out of the fit</source>
      <translation>Fora do ajuste</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Extensão (km)</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Extensão (m)</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Link across a gap</source>
      <translation>Ligação sobre lacuna</translation>
    </message>
    <message>
      <source>List more</source>
      <translation>Listar mais</translation>
    </message>
    <message>
      <source>List the gaps and other doubts, without planning.</source>
      <translation>Lista as lacunas e outras dúvidas, sem planejar.</translation>
    </message>
    <message>
      <source>Load sample</source>
      <translation>Carregar exemplo</translation>
    </message>
    <message>
      <source>Locate counters</source>
      <translation>Localizar contadores</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Low end of the prediction</source>
      <translation>Mínimo da previsão</translation>
    </message>
    <message>
      <source>Low end of the range</source>
      <translation>Mínimo da faixa</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Limite inferior</translation>
    </message>
    <message>
      <source>Make or open a second plan to compare with.</source>
      <translation>Crie ou abra um segundo plano para comparar.</translation>
    </message>
    <message>
      <source>Make the best plan with at most this many new counters.</source>
      <translation>Faz o melhor plano com, no máximo, este número de novos contadores.</translation>
    </message>
    <message>
      <source>Making the layers</source>
      <translation>Criando as camadas</translation>
    </message>
    <message>
      <source>Making the prior matrix</source>
      <translation>Montando a matriz semente</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map (the next one numbers the stations that stand close together)</source>
      <translation>Mapa (o seguinte numera os postos muito próximos)</translation>
    </message>
    <message>
      <source>Map tools</source>
      <translation>Ferramentas</translation>
    </message>
    <message>
      <source>Map, in detail</source>
      <translation>Mapa, em detalhe</translation>
    </message>
    <message>
      <source>Mark as installed</source>
      <translation>Marcar como instalado</translation>
    </message>
    <message>
      <source>Mark as installed ({stations})</source>
      <translation>Marcar como instalados ({stations})</translation>
    </message>
    <message>
      <source>Mark as not installed</source>
      <translation>Marcar como não instalado</translation>
    </message>
    <message>
      <source>Mark as not installed ({stations})</source>
      <translation>Marcar como não instalados ({stations})</translation>
    </message>
    <message>
      <source>Mark one-way roads with 1 or yes, those drawn against the traffic with -1, and the others with 0, no or nothing.</source>
      <translation>Marque as vias de mão única com 1 ou sim, as desenhadas contra o tráfego com -1, e as demais com 0, não ou nada.</translation>
    </message>
    <message>
      <source>Matches nothing; not applied</source>
      <translation>Sem correspondência; não aplicada</translation>
    </message>
    <message>
      <source>Maximum distance (m)</source>
      <translation>Distância máxima (m)</translation>
    </message>
    <message>
      <source>Measure the stations as they are now, after any edits of yours.</source>
      <translation>Avalia os postos como estão agora, com as suas edições.</translation>
    </message>
    <message>
      <source>Measures a layer of counters: the share of pairs that they separate, the municipalities that stay joined, and the counters that add nothing. Draws routes that pass no counter.</source>
      <translation>Avalia uma camada de contadores: a parcela de pares que eles separam, os municípios que continuam ligados e os contadores que nada acrescentam. Desenha rotas que não passam por contador.</translation>
    </message>
    <message>
      <source>Measuring the uncertainty</source>
      <translation>Medindo a incerteza</translation>
    </message>
    <message>
      <source>Median error</source>
      <translation>Erro mediano</translation>
    </message>
    <message>
      <source>Median error between the counts on a road</source>
      <translation>Erro mediano entre as contagens de uma rodovia</translation>
    </message>
    <message>
      <source>Median error on a road with no count</source>
      <translation>Erro mediano em rodovia sem contagem</translation>
    </message>
    <message>
      <source>Medium range (2x to 3x)</source>
      <translation>Faixa média (2x a 3x)</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Mensagem</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Modelled totals. A class with few counts has an uncertain total.</source>
      <translation>Totais modelados. Uma classe com poucas contagens tem um total incerto.</translation>
    </message>
    <message>
      <source>Modelled trips</source>
      <translation>Viagens modeladas</translation>
    </message>
    <message>
      <source>Modelled trips a day, in both directions. Seen is the share that passes a count.</source>
      <translation>Viagens modeladas por dia, nos dois sentidos. Observado é a parcela que passa por uma contagem.</translation>
    </message>
    <message>
      <source>Modelling local traffic</source>
      <translation>Modelando o tráfego local</translation>
    </message>
    <message>
      <source>More road layers</source>
      <translation>Outras camadas</translation>
    </message>
    <message>
      <source>More warnings</source>
      <translation>Mais avisos</translation>
    </message>
    <message>
      <source>Most that any plan can see</source>
      <translation>O máximo que qualquer plano pode observar</translation>
    </message>
    <message>
      <source>Move the station here</source>
      <translation>Mover o posto para cá</translation>
    </message>
    <message>
      <source>Moves</source>
      <translation>Deslocamentos</translation>
    </message>
    <message>
      <source>Municipalities</source>
      <translation>Municípios</translation>
    </message>
    <message>
      <source>Municipalities (fictional)</source>
      <translation>Municípios (fictícios)</translation>
    </message>
    <message>
      <source>Municipalities are whole towns, with {km} km of streets. Roads that end at their edges: {roads}.</source>
      <translation>Os municípios são cidades inteiras, com {km} km de ruas. Rodovias que terminam em suas bordas: {roads}.</translation>
    </message>
    <message>
      <source>Municipalities as attached</source>
      <translation>Municípios ligados à rede</translation>
    </message>
    <message>
      <source>Municipalities beyond the map, whose pairs are not separated: {beyond}.</source>
      <translation>Municípios fora do mapa, cujos pares não são separados: {beyond}.</translation>
    </message>
    <message>
      <source>Municipalities left out</source>
      <translation>Municípios deixados de fora</translation>
    </message>
    <message>
      <source>Municipalities left out because they have no position: {names}. Give each one its latitude and longitude, or draw it.</source>
      <translation>Municípios de fora por não terem posição: {names}. Informe a latitude e a longitude de cada um, ou desenhe-o.</translation>
    </message>
    <message>
      <source>Municipalities left out, with no road near: {left_out} of {total} ({names}). Their pairs are not separated. Add the roads that reach them, such as a state's layer, or raise the maximum distance.</source>
      <translation>Municípios de fora, sem rodovia por perto: {left_out} de {total} ({names}). Os pares deles não são separados. Acrescente as rodovias que chegam a eles, como a malha estadual, ou aumente a distância máxima.</translation>
    </message>
    <message>
      <source>Municipalities with a population of 0, whose pairs and trips have no weight: {names}.</source>
      <translation>Municípios com população 0, cujos pares e viagens não têm peso: {names}.</translation>
    </message>
    <message>
      <source>Municipalities with no population, whose trips are modelled with the median population: {names}.</source>
      <translation>Municípios sem população, cujas viagens são modeladas com a população mediana: {names}.</translation>
    </message>
    <message>
      <source>Municipalities with no road near send or receive {share} of the trips.</source>
      <translation>Municípios sem rodovia próxima enviam ou recebem {share} das viagens.</translation>
    </message>
    <message>
      <source>Municipalities with no road near that are pooled with their neighbours: {pooled}. In the matrix, each pool has the name of its largest.</source>
      <translation>Municípios sem rodovia próxima que foram agrupados com os vizinhos: {pooled}. Na matriz, cada grupo leva o nome do maior.</translation>
    </message>
    <message>
      <source>Municipality</source>
      <translation>Município</translation>
    </message>
    <message>
      <source>Municipality A</source>
      <translation>Município A</translation>
    </message>
    <message>
      <source>Municipality B</source>
      <translation>Município B</translation>
    </message>
    <message>
      <source>Municipality polygons</source>
      <translation>Polígonos municipais</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo do nome</translation>
    </message>
    <message>
      <source>Name of the plan</source>
      <translation>Nome do plano</translation>
    </message>
    <message>
      <source>Narrow range (under 2x)</source>
      <translation>Faixa estreita (menos de 2x)</translation>
    </message>
    <message>
      <source>Near</source>
      <translation>Perto de</translation>
    </message>
    <message>
      <source>Nearest town: {town}</source>
      <translation>Cidade mais próxima: {town}</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Necessário</translation>
    </message>
    <message>
      <source>Needs your attention</source>
      <translation>Requer a sua atenção</translation>
    </message>
    <message>
      <source>Network check</source>
      <translation>Verificação da rede</translation>
    </message>
    <message>
      <source>New counter</source>
      <translation>Novo contador</translation>
    </message>
    <message>
      <source>New counters needed, in the order of installation: {steps}.</source>
      <translation>Novos contadores necessários, na ordem de instalação: {steps}.</translation>
    </message>
    <message>
      <source>New counters stand only at candidate sites, so a proof or a bound holds only among those. Sites that could be used: {sites}.</source>
      <translation>Os contadores novos ficam só em locais candidatos, e por isso uma prova ou um limite vale só entre eles. Locais que podiam ser usados: {sites}.</translation>
    </message>
    <message>
      <source>New counters stand only at candidate sites. Sites that could be used: {sites}.</source>
      <translation>Os contadores novos ficam só em locais candidatos. Locais que podiam ser usados: {sites}.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No candidate site in {name} is within {metres} m of a road. Check the layer's CRS, or raise the counter distance.</source>
      <translation>Nenhum local candidato de {name} fica a até {metres} m de uma rodovia. Confira o SRC da camada, ou aumente a distância do contador.</translation>
    </message>
    <message>
      <source>No class</source>
      <translation>Sem classe</translation>
    </message>
    <message>
      <source>No corrections were made.</source>
      <translation>Nenhuma correção foi feita.</translation>
    </message>
    <message>
      <source>No count</source>
      <translation>Sem contagem</translation>
    </message>
    <message>
      <source>No count is on a road, so no volume can be estimated.</source>
      <translation>Nenhuma contagem está sobre uma rodovia, por isso não é possível estimar volumes.</translation>
    </message>
    <message>
      <source>No count was given, so the model assumes that volumes vary as they usually do on rural highways.</source>
      <translation>Nenhuma contagem foi informada, e por isso o modelo supõe que os volumes variam como de costume em rodovias rurais.</translation>
    </message>
    <message>
      <source>No count weighs much here, so the volume follows the pattern of the whole region.</source>
      <translation>Nenhuma contagem pesa muito aqui, então o volume segue o padrão de toda a região.</translation>
    </message>
    <message>
      <source>No features are left: every road is excluded by {rules}.</source>
      <translation>Não sobrou nenhuma feição: todas as rodovias são excluídas por {rules}.</translation>
    </message>
    <message>
      <source>No matrix can be estimated: no count stands outside the towns on a route between two municipalities. Add such counts, or estimate without the matrix.</source>
      <translation>Não é possível estimar uma matriz: nenhuma contagem fica fora das áreas urbanas, em rota entre dois municípios. Acrescente contagens assim, ou estime sem a matriz.</translation>
    </message>
    <message>
      <source>No other segment can replace this station at the same cost.</source>
      <translation>Nenhum outro trecho substitui este posto pelo mesmo custo.</translation>
    </message>
    <message>
      <source>No plan reaches an expected error of {target}%. Counts on one spot already differ by about {floor}%.</source>
      <translation>Nenhum plano atinge um erro esperado de {target}%. Contagens em um mesmo ponto já diferem em cerca de {floor}%.</translation>
    </message>
    <message>
      <source>No plan reaches an expected error of {target}%. With the most new counters possible ({counters}), it is {error}%. Raise the target, or give a budget.</source>
      <translation>Nenhum plano atinge um erro esperado de {target}%. Com o máximo possível de contadores novos ({counters}), ele é de {error}%. Aumente a meta, ou informe um orçamento.</translation>
    </message>
    <message>
      <source>No road has the code {code}. The codes may be from another year's map.</source>
      <translation>Nenhuma rodovia tem o código {code}. Os códigos podem ser da base de outro ano.</translation>
    </message>
    <message>
      <source>No road is within {km} km. It may lie outside the region, or its CRS may be wrong.</source>
      <translation>Não há rodovia a menos de {km} km. Pode estar fora da região, ou seu SRC pode estar errado.</translation>
    </message>
    <message>
      <source>No route links {names} to the main network. This separate part has {km} km of road, including {road}.</source>
      <translation>Nenhuma rota liga {names} à rede principal. Esta parte isolada tem {km} km de rodovia, incluindo {road}.</translation>
    </message>
    <message>
      <source>No site has a count above zero. Choose the field with the vehicles a day, or give records.</source>
      <translation>Nenhum local tem contagem acima de zero. Escolha o campo com os veículos por dia ou informe os registros.</translation>
    </message>
    <message>
      <source>No site of {records} is in {counts}. The records have the sites {theirs}. Give the counts a field "site" with those names, or name the column of the records with the record field site=COLUMN.</source>
      <translation>Nenhum local de {records} está em {counts}. Os registros têm os locais {theirs}. Dê às contagens um campo "posto" com esses nomes, ou indique a coluna nas colunas dos registros: site=COLUNA.</translation>
    </message>
    <message>
      <source>No station is marked as installed.</source>
      <translation>Nenhum posto está marcado como instalado.</translation>
    </message>
    <message>
      <source>No trips are sent along roads that may not be open. They are listed under Problems.</source>
      <translation>Nenhuma viagem passa pelas rodovias que podem não estar abertas. Elas estão listadas em Problemas.</translation>
    </message>
    <message>
      <source>No volume</source>
      <translation>Sem volume</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Nó</translation>
    </message>
    <message>
      <source>Node A</source>
      <translation>Nó A</translation>
    </message>
    <message>
      <source>Node B</source>
      <translation>Nó B</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Nenhum.</translation>
    </message>
    <message>
      <source>Not here</source>
      <translation>Aqui não</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Não definido</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Não usada</translation>
    </message>
    <message>
      <source>Not worked out for this plan.</source>
      <translation>Não calculados para este plano.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Observação</translation>
    </message>
    <message>
      <source>Noted: "{new}". Plan again to see the effect.</source>
      <translation>Anotado: "{new}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Anotações</translation>
    </message>
    <message>
      <source>Nothing is proven of these stations, since they were changed by hand. Audit them first.</source>
      <translation>Nada está provado sobre estes postos, pois foram alterados à mão. Audite-os antes.</translation>
    </message>
    <message>
      <source>Nothing is selected in {name}. Select features, or untick "Selected features only".</source>
      <translation>Nada está selecionado em {name}. Selecione feições ou desmarque "Apenas feições selecionadas".</translation>
    </message>
    <message>
      <source>O-D matrix</source>
      <translation>Matriz O-D</translation>
    </message>
    <message>
      <source>O-D matrix: about {trips} trips a day. Pairs: {pairs}. Counts used: {counts}, which see {seen} of the trips.</source>
      <translation>Matriz O-D: cerca de {trips} viagens por dia. Pares: {pairs}. Contagens usadas: {counts}, que observam {seen} das viagens.</translation>
    </message>
    <message>
      <source>O-D matrix…</source>
      <translation>Matriz O-D…</translation>
    </message>
    <message>
      <source>On no road</source>
      <translation>Fora de rodovia</translation>
    </message>
    <message>
      <source>On roads like the counted ones, expect an error of about {between} between the counts, and {other} on a road with none.</source>
      <translation>Em rodovias parecidas com as contadas, espere um erro de cerca de {between} entre as contagens, e de {other} em uma rodovia sem contagem.</translation>
    </message>
    <message>
      <source>On the roads as drawn: {verdict}</source>
      <translation>Nas rodovias tal como desenhadas: {verdict}</translation>
    </message>
    <message>
      <source>One point of one road</source>
      <translation>Um ponto de uma rodovia</translation>
    </message>
    <message>
      <source>One-way roads</source>
      <translation>Mão única</translation>
    </message>
    <message>
      <source>Only for columns that are not recognised. Write them as: site=Posto; volume=Total</source>
      <translation>Só para colunas não reconhecidas. Escreva assim: site=Posto; volume=Total</translation>
    </message>
    <message>
      <source>Only in {name}</source>
      <translation>Só em {name}</translation>
    </message>
    <message>
      <source>Only one direction was counted.</source>
      <translation>Só um sentido foi contado.</translation>
    </message>
    <message>
      <source>Only roads that may not be open lead to {names}, so no trips from there to the rest of the network are modelled. If those roads are open, correct them in the road layer.</source>
      <translation>Só rodovias que podem não estar abertas levam a {names}, e por isso não se modelam viagens de lá para o resto da rede. Se elas estão abertas, corrija-as na camada de rodovias.</translation>
    </message>
    <message>
      <source>Only trips between the municipalities on this network are considered: none within one municipality, none to a municipality left out, and none from beyond the map.</source>
      <translation>Só se consideram as viagens entre os municípios desta rede: não entram as internas a um município, as de municípios deixados de fora, nem as que vêm de fora do mapa.</translation>
    </message>
    <message>
      <source>Open a saved plan, or rename, copy or delete this one.</source>
      <translation>Abre um plano salvo, ou renomeia, copia ou exclui este.</translation>
    </message>
    <message>
      <source>Open a table of municipalities with latitude and longitude</source>
      <translation>Abrir uma tabela de municípios com latitude e longitude</translation>
    </message>
    <message>
      <source>Open a table with latitude and longitude</source>
      <translation>Abrir uma tabela com latitude e longitude</translation>
    </message>
    <message>
      <source>Open a table with latitude and longitude, or with road and km</source>
      <translation>Abrir uma tabela com latitude e longitude, ou com rodovia e km</translation>
    </message>
    <message>
      <source>Open plan</source>
      <translation>Abrir plano</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opções</translation>
    </message>
    <message>
      <source>Options that differ from their defaults</source>
      <translation>Opções diferentes do padrão</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>Order is that of the curve.</source>
      <translation>A ordem é a da curva.</translation>
    </message>
    <message>
      <source>Order of installation</source>
      <translation>Ordem de instalação</translation>
    </message>
    <message>
      <source>Other doubt</source>
      <translation>Outra dúvida</translation>
    </message>
    <message>
      <source>Other road</source>
      <translation>Outra rodovia</translation>
    </message>
    <message>
      <source>Other stations, installed in "{plan}", already have these numbers: {numbers}. Plan again with the installed stations as existing counters, to get new numbers.</source>
      <translation>Outros postos, instalados em "{plan}", já têm estes números: {numbers}. Replaneje com os postos instalados como contadores existentes, para obter novos números.</translation>
    </message>
    <message>
      <source>Out of service</source>
      <translation>Fora de operação</translation>
    </message>
    <message>
      <source>Outside trips (%)</source>
      <translation>Viagens externas (%)</translation>
    </message>
    <message>
      <source>Outside trips enter here (larger is more)</source>
      <translation>Viagens externas entram aqui (maior é mais)</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs affected</source>
      <translation>Pares afetados</translation>
    </message>
    <message>
      <source>Pairs at each station</source>
      <translation>Pares em cada posto</translation>
    </message>
    <message>
      <source>Pairs routed against a one-way road, because the map has no other route: {pairs}. The edge of the map may cut a road, or a direction may be wrong.</source>
      <translation>Pares com rota na contramão, por falta de outro caminho no mapa: {pairs}. A borda do mapa pode cortar uma rodovia, ou um sentido pode estar errado.</translation>
    </message>
    <message>
      <source>Pairs separated</source>
      <translation>Pares separados</translation>
    </message>
    <message>
      <source>Pairs separated so far (%)</source>
      <translation>Pares separados até aqui (%)</translation>
    </message>
    <message>
      <source>Pairs separated, by weight</source>
      <translation>Pares separados, por peso</translation>
    </message>
    <message>
      <source>Pairs separated: {separated} of {total}, among {towns} municipalities.</source>
      <translation>Pares separados: {separated} de {total}, entre {towns} municípios.</translation>
    </message>
    <message>
      <source>Pairs table</source>
      <translation>Tabela de pares</translation>
    </message>
    <message>
      <source>Pairs that cannot be separated</source>
      <translation>Pares inseparáveis</translation>
    </message>
    <message>
      <source>Pairs that no counter at a candidate site can separate: {pairs} ({names}).</source>
      <translation>Pares que nenhum contador em local candidato consegue separar: {pairs} ({names}).</translation>
    </message>
    <message>
      <source>Pairs that no counter can separate: {pairs} ({names}).</source>
      <translation>Pares que nenhum contador consegue separar: {pairs} ({names}).</translation>
    </message>
    <message>
      <source>Pairs that pass here: {pairs}, with about {trips} vehicles a day. They are modelled, not counted.</source>
      <translation>Pares que passam aqui: {pairs}, com cerca de {trips} veículos por dia. São modelados, não contados.</translation>
    </message>
    <message>
      <source>Pairs that pass: {pairs}, with {share} of all trips. These are modelled trips, not counts.</source>
      <translation>Pares que passam: {pairs}, com {share} de todas as viagens. São viagens modeladas, não contagens.</translation>
    </message>
    <message>
      <source>Pairs to separate: {total}.</source>
      <translation>Pares a separar: {total}.</translation>
    </message>
    <message>
      <source>Pairs with a route that passes no counter: {pairs}.</source>
      <translation>Pares com rota que não passa por contador: {pairs}.</translation>
    </message>
    <message>
      <source>Pairs with no route</source>
      <translation>Pares sem rota</translation>
    </message>
    <message>
      <source>Pairs with no route at all: {pairs}. If roads do link them, counters are missing.</source>
      <translation>Pares sem rota alguma: {pairs}. Se há rodovias entre eles, faltam contadores.</translation>
    </message>
    <message>
      <source>Pairs with trips: {pairs}. The trips are modelled, not counted. Seen is the share that passes a count.</source>
      <translation>Pares com viagens: {pairs}. As viagens são modeladas, não contadas. Observado é a parcela que passa por uma contagem.</translation>
    </message>
    <message>
      <source>Permanent station</source>
      <translation>Posto permanente</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Plan again</source>
      <translation>Replanejar</translation>
    </message>
    <message>
      <source>Plan again with whole towns</source>
      <translation>Replanejar com cidades inteiras</translation>
    </message>
    <message>
      <source>Plan again without planned roads</source>
      <translation>Replanejar sem as rodovias planejadas</translation>
    </message>
    <message>
      <source>Plan audited: {name}</source>
      <translation>Plano auditado: {name}</translation>
    </message>
    <message>
      <source>Plan the next counters…</source>
      <translation>Planejar os próximos contadores…</translation>
    </message>
    <message>
      <source>Planned road</source>
      <translation>Rodovia planejada</translation>
    </message>
    <message>
      <source>Planned roads</source>
      <translation>Rodovias planejadas</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Points and lines whose field "action" says forbid, keep, connect, disconnect or entrance. A saved plan stands for the corrections that it was made with.</source>
      <translation>Pontos e linhas cujo campo "action" contém forbid, keep, connect, disconnect ou entrance. Um plano salvo vale pelas correções com que foi feito.</translation>
    </message>
    <message>
      <source>Points, a table with coordinates or with road and km, or a saved plan.</source>
      <translation>Pontos, uma tabela com coordenadas ou com rodovia e km, ou um plano salvo.</translation>
    </message>
    <message>
      <source>Points. New counters may stand only at these.</source>
      <translation>Pontos. Os novos contadores só podem ficar neles.</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Campo de população</translation>
    </message>
    <message>
      <source>Position of the fix</source>
      <translation>Posição da solução</translation>
    </message>
    <message>
      <source>Predicted</source>
      <translation>Previsto</translation>
    </message>
    <message>
      <source>Predicted from the other counts</source>
      <translation>Previsto pelas outras contagens</translation>
    </message>
    <message>
      <source>Previous plan, or its stations</source>
      <translation>Plano anterior, ou seus postos</translation>
    </message>
    <message>
      <source>Printed on {date} with Traffic Counters {version}.</source>
      <translation>Emitido em {date} com o Traffic Counters {version}.</translation>
    </message>
    <message>
      <source>Prior</source>
      <translation>Matriz semente</translation>
    </message>
    <message>
      <source>Problem checked</source>
      <translation>Problema verificado</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Problems not listed yet: {rest}.</source>
      <translation>Problemas ainda não listados: {rest}.</translation>
    </message>
    <message>
      <source>Prove the plan</source>
      <translation>Provar o plano</translation>
    </message>
    <message>
      <source>Proven optimal</source>
      <translation>Ótimo comprovado</translation>
    </message>
    <message>
      <source>Put a station here</source>
      <translation>Pôr um posto aqui</translation>
    </message>
    <message>
      <source>Puts counters on the busiest routes.</source>
      <translation>Põe contadores nas rotas de maior tráfego.</translation>
    </message>
    <message>
      <source>QGIS has {name} in {folder}, but cannot load it: {reason}. If you installed or updated numpy, SciPy or shapely with pip, uninstall that copy, since it may not fit the others. Otherwise update or reinstall QGIS.</source>
      <translation>O QGIS tem {name} em {folder}, mas não consegue carregá-lo: {reason}. Se você instalou ou atualizou o numpy, o SciPy ou o shapely com o pip, desinstale essa cópia, pois ela pode não ser compatível com as outras. Caso contrário, atualize ou reinstale o QGIS.</translation>
    </message>
    <message>
      <source>QGIS lacks Python libraries that this plugin needs: {names}.</source>
      <translation>Faltam no QGIS bibliotecas Python de que este complemento precisa: {names}.</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Pergunta</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Faixa</translation>
    </message>
    <message>
      <source>Range: {range}. A count here would fall in it 8 times in 10.</source>
      <translation>Faixa: {range}. Uma contagem aqui cairia nela 8 vezes em 10.</translation>
    </message>
    <message>
      <source>Raw counts by site and date. They become a yearly mean for each site.</source>
      <translation>Contagens brutas por local e data. Elas se tornam uma média anual para cada local.</translation>
    </message>
    <message>
      <source>Reading the layers</source>
      <translation>Lendo as camadas</translation>
    </message>
    <message>
      <source>Reading the records</source>
      <translation>Lendo os registros</translation>
    </message>
    <message>
      <source>Reading {name}</source>
      <translation>Lendo {name}</translation>
    </message>
    <message>
      <source>Reading {name} needs the Python library openpyxl. Install it, or save the table as CSV.</source>
      <translation>Para ler {name} é preciso a biblioteca Python openpyxl. Instale-a ou salve a tabela como CSV.</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Registros</translation>
    </message>
    <message>
      <source>Records need their sites. Choose the counters that they come from.</source>
      <translation>Os registros precisam dos seus locais. Escolha os contadores de onde eles vêm.</translation>
    </message>
    <message>
      <source>Redo the correction</source>
      <translation>Refazer a correção</translation>
    </message>
    <message>
      <source>Redundant counter</source>
      <translation>Contador redundante</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Região</translation>
    </message>
    <message>
      <source>Remove "{old}"</source>
      <translation>Remover "{old}"</translation>
    </message>
    <message>
      <source>Remove a correction</source>
      <translation>Remover uma correção</translation>
    </message>
    <message>
      <source>Removed: "{old}". Plan again to see the effect.</source>
      <translation>Removido: "{old}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>Rename the plan</source>
      <translation>Renomear o plano</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>Renomear…</translation>
    </message>
    <message>
      <source>Repair made</source>
      <translation>Reparo feito</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Rodovia</translation>
    </message>
    <message>
      <source>Road class</source>
      <translation>Classe da rodovia</translation>
    </message>
    <message>
      <source>Road class fields</source>
      <translation>Campos de classe</translation>
    </message>
    <message>
      <source>Road feature</source>
      <translation>Feição da rodovia</translation>
    </message>
    <message>
      <source>Road fields whose values group similar roads. If empty, the layer's usual classes are used.</source>
      <translation>Campos cujos valores agrupam rodovias semelhantes. Se vazio, usam-se as classes habituais da camada.</translation>
    </message>
    <message>
      <source>Road layer</source>
      <translation>Camada da rodovia</translation>
    </message>
    <message>
      <source>Road with no trips</source>
      <translation>Rodovia sem viagens</translation>
    </message>
    <message>
      <source>Road {number}</source>
      <translation>Rodovia {number}</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Rodovias</translation>
    </message>
    <message>
      <source>Roads (fictional)</source>
      <translation>Rodovias (fictícias)</translation>
    </message>
    <message>
      <source>Roads marked as planned ({mark}): {roads}, with {km} km. They were kept, because some may be in use. If none is, leave them out.</source>
      <translation>Rodovias marcadas como planejadas ({mark}): {roads}, com {km} km. Elas foram mantidas, pois algumas podem estar em uso. Se nenhuma estiver, ignore-as.</translation>
    </message>
    <message>
      <source>Roads skipped because they have no usable line: {roads}.</source>
      <translation>Rodovias ignoradas por não terem linha utilizável: {roads}.</translation>
    </message>
    <message>
      <source>Roads that are only planned, and get a volume as if they were open: {roads}.</source>
      <translation>Rodovias apenas planejadas, que recebem um volume como se estivessem abertas: {roads}.</translation>
    </message>
    <message>
      <source>Roads that are only planned: {roads}. Stations on them: {stations}.</source>
      <translation>Rodovias apenas planejadas: {roads}. Postos nelas: {stations}.</translation>
    </message>
    <message>
      <source>Roads that may not be open, such as private or blocked ones: {roads}. Pairs are separated on them too, but no trips are sent along them.</source>
      <translation>Rodovias que podem não estar abertas, como as particulares ou bloqueadas: {roads}. Os pares são separados também nelas, mas nenhuma viagem passa por elas.</translation>
    </message>
    <message>
      <source>Roads that point at a town, but end too far from it to be its entrances: {roads}. Check them under Problems. With a population field, large cities get entrances farther out.</source>
      <translation>Rodovias que apontam para uma cidade, mas terminam longe demais para serem seus acessos: {roads}. Confira-as em Problemas. Com um campo de população, as cidades grandes recebem acessos mais distantes.</translation>
    </message>
    <message>
      <source>Roads this near a municipality belong to it; counters go on those that leave it.</source>
      <translation>As rodovias a esta distância de um município pertencem a ele; os contadores ficam nas que saem dele.</translation>
    </message>
    <message>
      <source>Roads to leave out</source>
      <translation>Rodovias a ignorar</translation>
    </message>
    <message>
      <source>Roads whose "{field}" cannot be a speed in km/h: {roads}. They get the usual speed for their kind of road.</source>
      <translation>Rodovias cujo "{field}" não pode ser uma velocidade em km/h: {roads}. Elas recebem a velocidade usual do seu tipo de rodovia.</translation>
    </message>
    <message>
      <source>Rough volumes for {km} km from 1 count.</source>
      <translation>Volumes aproximados para {km} km a partir de 1 contagem.</translation>
    </message>
    <message>
      <source>Rough volumes for {km} km from {counts} counts.</source>
      <translation>Volumes aproximados para {km} km a partir de {counts} contagens.</translation>
    </message>
    <message>
      <source>Route with no counter</source>
      <translation>Rota sem contador</translation>
    </message>
    <message>
      <source>Routes with no counter</source>
      <translation>Rotas sem contador</translation>
    </message>
    <message>
      <source>Routing the matrix</source>
      <translation>Traçando as rotas da matriz</translation>
    </message>
    <message>
      <source>Routing the trips</source>
      <translation>Traçando as rotas das viagens</translation>
    </message>
    <message>
      <source>Rows of records: {rows}. Permanent stations: {permanent}. Short counts expanded: {expanded}.</source>
      <translation>Linhas de registros: {rows}. Postos permanentes: {permanent}. Contagens curtas expandidas: {expanded}.</translation>
    </message>
    <message>
      <source>Rows of the pairs table that are no pair to separate, because both ends are one municipality or one end has no road near: {rows}.</source>
      <translation>Linhas da tabela de pares que não são um par a separar, porque as duas pontas são o mesmo município ou uma delas não tem rodovia por perto: {rows}.</translation>
    </message>
    <message>
      <source>Rows written to {name}: {rows}.</source>
      <translation>Linhas gravadas em {name}: {rows}.</translation>
    </message>
    <message>
      <source>Rules that leave out no road: {rules}. Check their spelling.</source>
      <translation>Regras que não excluem nenhuma rodovia: {rules}. Confira a grafia.</translation>
    </message>
    <message>
      <source>Run it anyway?</source>
      <translation>Executar mesmo assim?</translation>
    </message>
    <message>
      <source>Run this in a terminal, then restart QGIS: {command}</source>
      <translation>Execute isto em um terminal e depois reinicie o QGIS: {command}</translation>
    </message>
    <message>
      <source>Same layers, options and corrections</source>
      <translation>Mesmas camadas, opções e correções</translation>
    </message>
    <message>
      <source>Sample region (fictional)</source>
      <translation>Região de exemplo (fictícia)</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <source>Save it all in one GeoPackage, which opens in any QGIS.</source>
      <translation>Salva tudo em um GeoPackage, que abre em qualquer QGIS.</translation>
    </message>
    <message>
      <source>Save plan</source>
      <translation>Salvar plano</translation>
    </message>
    <message>
      <source>Saved in {name}.</source>
      <translation>Salvo em {name}.</translation>
    </message>
    <message>
      <source>Saved plan</source>
      <translation>Plano salvo</translation>
    </message>
    <message>
      <source>Scaled prior</source>
      <translation>Matriz semente escalada</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <source>Search by number, road or town</source>
      <translation>Buscar por número, rodovia ou cidade</translation>
    </message>
    <message>
      <source>Search the counts</source>
      <translation>Buscar nas contagens</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>Buscando</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Seeing the most trips</source>
      <translation>Observar o máximo de viagens</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>Observado</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Trecho</translation>
    </message>
    <message>
      <source>Segment with an existing counter</source>
      <translation>Trecho com contador existente</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Trechos</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
      <source>Separating pairs</source>
      <translation>Separar pares</translation>
    </message>
    <message>
      <source>Set the limit, and click Locate counters. The plan learns from the counts that you have.</source>
      <translation>Defina o limite e clique em Localizar contadores. O plano aproveita as suas contagens.</translation>
    </message>
    <message>
      <source>Set this plan beside another.</source>
      <translation>Põe este plano ao lado de outro.</translation>
    </message>
    <message>
      <source>Several sites are called "{name}", so the records of that name are not used.</source>
      <translation>Vários locais se chamam "{name}", e por isso os registros com esse nome não são usados.</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Parcela (%)</translation>
    </message>
    <message>
      <source>Share of counts inside their range</source>
      <translation>Parcela das contagens dentro da sua faixa</translation>
    </message>
    <message>
      <source>Share of trips seen</source>
      <translation>Parcela das viagens observada</translation>
    </message>
    <message>
      <source>Share of trips seen when travel times vary</source>
      <translation>Parcela das viagens observada quando os tempos de viagem variam</translation>
    </message>
    <message>
      <source>Share separated</source>
      <translation>Parcela separada</translation>
    </message>
    <message>
      <source>Share that passes a count</source>
      <translation>Parcela que passa por uma contagem</translation>
    </message>
    <message>
      <source>Short count, expanded</source>
      <translation>Contagem curta, expandida</translation>
    </message>
    <message>
      <source>Short count, not expanded</source>
      <translation>Contagem curta, não expandida</translation>
    </message>
    <message>
      <source>Short counts that are not expanded, since no permanent station covers their days: {sites}. They may be far from the yearly mean.</source>
      <translation>Contagens curtas não expandidas, pois nenhum posto permanente cobre seus dias: {sites}. Elas podem estar longe da média anual.</translation>
    </message>
    <message>
      <source>Show flow as bandwidths</source>
      <translation>Mostrar o carregamento da rede</translation>
    </message>
    <message>
      <source>Simple</source>
      <translation>Simples</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Site {name}</source>
      <translation>Local {name}</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Local {number}</translation>
    </message>
    <message>
      <source>Site {site} counts {volume} vehicles a day, but the other counts suggest {low} to {high}. It is not used. Check its value, its position and its road.</source>
      <translation>O local {site} conta {volume} veículos por dia, mas as outras contagens indicam de {low} a {high}. Ele não foi usado. Confira o valor, a posição e a rodovia.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Locais</translation>
    </message>
    <message>
      <source>Sites are chosen from the map alone. Safety, power, signal and right of way must be checked on site.</source>
      <translation>Os locais são escolhidos apenas pelo mapa. Segurança, energia, sinal e faixa de domínio devem ser verificados em campo.</translation>
    </message>
    <message>
      <source>Sites counted in one direction only: {sites}.</source>
      <translation>Locais contados em um só sentido: {sites}.</translation>
    </message>
    <message>
      <source>Sites of {records} that are not in {counts}, and so have no position: {sites}.</source>
      <translation>Locais de {records} que não estão em {counts}, e por isso não têm posição: {sites}.</translation>
    </message>
    <message>
      <source>Sites to build: {sites}. Counters side by side on the same road share one site.</source>
      <translation>Locais a construir: {sites}. Contadores lado a lado na mesma rodovia dividem um local.</translation>
    </message>
    <message>
      <source>Sites with a count of 0, which is not used: {sites}.</source>
      <translation>Locais com contagem 0, que não é usada: {sites}.</translation>
    </message>
    <message>
      <source>Sites with no usable count: {sites}.</source>
      <translation>Locais sem contagem utilizável: {sites}.</translation>
    </message>
    <message>
      <source>Sites with their vehicles a day: points, or a table with road and km.</source>
      <translation>Locais com seus veículos por dia: pontos, ou uma tabela com rodovia e km.</translation>
    </message>
    <message>
      <source>Small gaps connected: {gaps}. Stretches drawn twice and used once: {copies}.</source>
      <translation>Pequenas lacunas ligadas: {gaps}. Trechos desenhados duas vezes e usados uma só: {copies}.</translation>
    </message>
    <message>
      <source>Snap distance (m)</source>
      <translation>Tolerância (m)</translation>
    </message>
    <message>
      <source>Some lines were left out because their class is a path or a lane. Check them under Problems.</source>
      <translation>Algumas linhas ficaram de fora por serem, pela classe, trilhas ou vias de serviço. Confira-as em Problemas.</translation>
    </message>
    <message>
      <source>Some names were read in the wrong encoding, such as {name}. Set the layer's encoding, or save it as UTF-8.</source>
      <translation>Alguns nomes foram lidos com a codificação errada, como {name}. Defina a codificação da camada ou salve-a em UTF-8.</translation>
    </message>
    <message>
      <source>Some sites of the records are not among the counts, so they have no position. See Problems.</source>
      <translation>Alguns locais dos registros não estão entre as contagens, e por isso não têm posição. Veja Problemas.</translation>
    </message>
    <message>
      <source>Some values of the speed field cannot be speeds, and are not used. Check them under Problems.</source>
      <translation>Alguns valores do campo de velocidade não podem ser velocidades e não são usados. Confira-os em Problemas.</translation>
    </message>
    <message>
      <source>Something went wrong: {reason}. The Log Messages panel has the details.</source>
      <translation>Algo deu errado: {reason}. Os detalhes estão no painel de mensagens de log.</translation>
    </message>
    <message>
      <source>Source feature</source>
      <translation>Feição de origem</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidade (km/h)</translation>
    </message>
    <message>
      <source>Spend a budget</source>
      <translation>Aplicar um orçamento</translation>
    </message>
    <message>
      <source>Spend a budget where new counts lower the expected error most.</source>
      <translation>Aplica um orçamento onde novas contagens mais reduzem o erro esperado.</translation>
    </message>
    <message>
      <source>Spreads counters to lower the expected error.</source>
      <translation>Distribui para reduzir o erro esperado.</translation>
    </message>
    <message>
      <source>State</source>
      <translation>UF</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Posto</translation>
    </message>
    <message>
      <source>Station added</source>
      <translation>Posto acrescentado</translation>
    </message>
    <message>
      <source>Station in the other plan</source>
      <translation>Posto no outro plano</translation>
    </message>
    <message>
      <source>Station installed</source>
      <translation>Posto instalado</translation>
    </message>
    <message>
      <source>Station moved</source>
      <translation>Posto deslocado</translation>
    </message>
    <message>
      <source>Station on a poor site</source>
      <translation>Posto em local ruim</translation>
    </message>
    <message>
      <source>Station removed</source>
      <translation>Posto removido</translation>
    </message>
    <message>
      <source>Station {number}</source>
      <translation>Posto {number}</translation>
    </message>
    <message>
      <source>Station {number} ({position}) has a poor site: {reasons}.</source>
      <translation>O posto {number} ({position}) está em local ruim: {reasons}.</translation>
    </message>
    <message>
      <source>Station-by-pair table</source>
      <translation>Tabela de postos por par</translation>
    </message>
    <message>
      <source>Station-by-pair table…</source>
      <translation>Tabela de postos por par…</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Postos</translation>
    </message>
    <message>
      <source>Stations in both: {both}. Moved: {moved}.
Only in {first}: {ours}.
Only in {second}: {theirs}.</source>
      <translation>Postos em ambos: {both}. Deslocados: {moved}.
Só em {first}: {ours}.
Só em {second}: {theirs}.</translation>
    </message>
    <message>
      <source>Stations on a poor site</source>
      <translation>Postos em local ruim</translation>
    </message>
    <message>
      <source>Stations on planned roads</source>
      <translation>Postos em rodovias planejadas</translation>
    </message>
    <message>
      <source>Stations on poor sites</source>
      <translation>Postos em locais ruins</translation>
    </message>
    <message>
      <source>Stations on poor sites: {stations} ({reasons}). The list of problems has each one.</source>
      <translation>Postos em locais ruins: {stations} ({reasons}). A lista de problemas traz cada um.</translation>
    </message>
    <message>
      <source>Stations on them: {stations}.</source>
      <translation>Postos nelas: {stations}.</translation>
    </message>
    <message>
      <source>Stations since the earlier plan: {kept} in place, {moved} moved, {added} added, {removed} removed.</source>
      <translation>Postos em relação ao plano anterior. No lugar: {kept}; deslocados: {moved}; acrescentados: {added}; removidos: {removed}.</translation>
    </message>
    <message>
      <source>Stations…</source>
      <translation>Postos…</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Situação</translation>
    </message>
    <message>
      <source>Stop and keep best</source>
      <translation>Parar e manter o melhor</translation>
    </message>
    <message>
      <source>Stray vertices in the roads: {vertices}. Check them under Problems.</source>
      <translation>Vértices fora do lugar nas rodovias: {vertices}. Confira-os em Problemas.</translation>
    </message>
    <message>
      <source>Street of a town</source>
      <translation>Rua de uma cidade</translation>
    </message>
    <message>
      <source>Stretch code</source>
      <translation>Código do trecho</translation>
    </message>
    <message>
      <source>Substitute</source>
      <translation>Substituto</translation>
    </message>
    <message>
      <source>Substitute on a poor site</source>
      <translation>Substituto em local ruim</translation>
    </message>
    <message>
      <source>Substitute segments</source>
      <translation>Trechos substitutos</translation>
    </message>
    <message>
      <source>Substitutes</source>
      <translation>Substitutos</translation>
    </message>
    <message>
      <source>Substitutes and trips of a station</source>
      <translation>Substitutos e viagens de um posto</translation>
    </message>
    <message>
      <source>Summary as JSON</source>
      <translation>Resumo em JSON</translation>
    </message>
    <message>
      <source>Summary in words</source>
      <translation>Resumo em palavras</translation>
    </message>
    <message>
      <source>Table by road and km</source>
      <translation>Tabela por rodovia e km</translation>
    </message>
    <message>
      <source>Table of trips</source>
      <translation>Tabela de viagens</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take "{name}" out of the project? Its file {file} stays.</source>
      <translation>Tirar "{name}" do projeto? O arquivo {file} permanece.</translation>
    </message>
    <message>
      <source>Target of {share}%</source>
      <translation>Meta de {share}%</translation>
    </message>
    <message>
      <source>Target share (%)</source>
      <translation>Meta de cobertura (%)</translation>
    </message>
    <message>
      <source>That route has more than one gap.</source>
      <translation>Essa rota tem mais de uma lacuna.</translation>
    </message>
    <message>
      <source>The column of the pairs table with the trips. Guessed if empty.</source>
      <translation>A coluna da tabela de pares que traz as viagens. Se vazia, é detectada.</translation>
    </message>
    <message>
      <source>The coordinates of {name} do not fit its CRS, or latitude and longitude are swapped. Set the right CRS in the layer's properties, or with --{role}-crs.</source>
      <translation>As coordenadas de {name} não cabem no seu SRC, ou a latitude e a longitude estão trocadas. Defina o SRC certo nas propriedades da camada ou com --{role}-crs.</translation>
    </message>
    <message>
      <source>The corrections have changed since this was made. Click {button} to apply them.</source>
      <translation>As correções mudaram desde este resultado. Clique em {button} para aplicá-las.</translation>
    </message>
    <message>
      <source>The corrections keep more stations ({kept}) than the budget allows ({budget}). Raise the budget, or keep fewer.</source>
      <translation>As correções mantêm mais postos ({kept}) do que o orçamento permite ({budget}). Aumente o orçamento, ou mantenha menos.</translation>
    </message>
    <message>
      <source>The counts that weigh most here. Double-click one to open it.</source>
      <translation>As contagens que mais pesam aqui. Clique duas vezes em uma para abri-la.</translation>
    </message>
    <message>
      <source>The dates of the records could be day first or month first. They were read day first. If that is wrong, give the record field date_order=mdy.</source>
      <translation>As datas dos registros podem começar pelo dia ou pelo mês. Foram lidas com o dia primeiro. Se estiver errado, informe date_order=mdy nas colunas dos registros.</translation>
    </message>
    <message>
      <source>The dates of {name} could be day first or month first. They were read day first. If that is wrong, give the record field date_order=mdy.</source>
      <translation>As datas de {name} podem começar pelo dia ou pelo mês. Foram lidas com o dia primeiro. Se estiver errado, informe date_order=mdy nas colunas dos registros.</translation>
    </message>
    <message>
      <source>The dotted lines mark twice and half the count.</source>
      <translation>Os pontilhados marcam o dobro e a metade da contagem.</translation>
    </message>
    <message>
      <source>The edits to {name} cannot be saved: {reason}</source>
      <translation>As edições de {name} não podem ser salvas: {reason}</translation>
    </message>
    <message>
      <source>The encoding of {name} is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.</source>
      <translation>A codificação de {name} não é UTF-8, UTF-16 nem Windows-1252. Salve o arquivo em UTF-8.</translation>
    </message>
    <message>
      <source>The errors were measured at the counts, each left out in turn. On roads that are unlike all the counted ones, the error may be larger. A fault that all the counts share does not show in it.</source>
      <translation>Os erros foram medidos nas contagens, deixando uma de fora por vez. Em rodovias diferentes de todas as contadas, o erro pode ser maior. Uma falha comum a todas as contagens não aparece nele.</translation>
    </message>
    <message>
      <source>The estimate does not use this count.</source>
      <translation>A estimativa não usa esta contagem.</translation>
    </message>
    <message>
      <source>The expected error comes from a model of how volumes vary from road to road. It is not measured, and no plan is proven the best. Once the counts are in, the estimate measures its own error.</source>
      <translation>O erro esperado vem de um modelo de como os volumes variam de uma rodovia para outra. Ele não foi medido, e não está provado que algum plano seja o melhor. Com as contagens em mãos, a estimativa mede o próprio erro.</translation>
    </message>
    <message>
      <source>The expected error is the median by which an estimated volume would differ from a count, over all the roads between towns, with more weight on busy ones. It comes from the model, and is not measured.</source>
      <translation>O erro esperado é a mediana da diferença entre um volume estimado e uma contagem, em todas as rodovias entre as áreas urbanas, com mais peso nas movimentadas. Ele vem do modelo, e não é medido.</translation>
    </message>
    <message>
      <source>The expression {text} is not valid: {reason}</source>
      <translation>A expressão {text} não é válida: {reason}</translation>
    </message>
    <message>
      <source>The expression {text} uses the field "{field}", which no road layer has.</source>
      <translation>A expressão {text} usa o campo "{field}", que nenhuma camada de rodovias tem.</translation>
    </message>
    <message>
      <source>The field "{field}" has fractions of a person, so its decimal point is read as a thousands mark: 12.345 means 12345 people. Values under 100 are read as thousands too. To be sure, store whole numbers.</source>
      <translation>O campo "{field}" tem frações de pessoa, por isso o seu separador decimal é lido como separador de milhares: 12,345 significa 12345 pessoas. Valores abaixo de 100 também são lidos como milhares. Para ter certeza, grave números inteiros.</translation>
    </message>
    <message>
      <source>The field with each count's vehicles a day. Several fields are added. Guessed if empty.</source>
      <translation>O campo com os veículos por dia de cada contagem. Vários campos são somados. Se vazio, é detectado.</translation>
    </message>
    <message>
      <source>The field with each municipality's name. Guessed if empty.</source>
      <translation>O campo com o nome de cada município. Se vazio, é detectado.</translation>
    </message>
    <message>
      <source>The first is the fastest. The others are there for comparison.</source>
      <translation>O primeiro é o mais rápido. Os outros servem para comparação.</translation>
    </message>
    <message>
      <source>The folder {folder} does not exist.</source>
      <translation>A pasta {folder} não existe.</translation>
    </message>
    <message>
      <source>The gap was treated as connected.</source>
      <translation>A lacuna foi tratada como ligada.</translation>
    </message>
    <message>
      <source>The heaviest pairs</source>
      <translation>Os pares com mais viagens</translation>
    </message>
    <message>
      <source>The heaviest {number} are shown.</source>
      <translation>São mostrados os {number} maiores.</translation>
    </message>
    <message>
      <source>The layer to append to</source>
      <translation>A camada a que se quer acrescentar</translation>
    </message>
    <message>
      <source>The layer {name} could not be made: {reason}</source>
      <translation>Não foi possível criar a camada {name}: {reason}</translation>
    </message>
    <message>
      <source>The layer {name} has a filter, so the map shows only part of it.</source>
      <translation>A camada {name} tem um filtro, e por isso o mapa mostra só parte dela.</translation>
    </message>
    <message>
      <source>The layer {name} has been removed. Run again, or open the saved plan.</source>
      <translation>A camada {name} foi removida. Execute de novo ou abra o plano salvo.</translation>
    </message>
    <message>
      <source>The layers' coordinate systems cannot be converted. Check each layer's CRS.</source>
      <translation>Não é possível converter os sistemas de coordenadas das camadas. Confira o SRC de cada uma.</translation>
    </message>
    <message>
      <source>The line is the volume used for this site.</source>
      <translation>A linha é o volume adotado para este local.</translation>
    </message>
    <message>
      <source>The matrix does not use this count: it is in a town, doubtful, or on no route between municipalities.</source>
      <translation>A matriz não usa esta contagem: ela fica em área urbana, é duvidosa ou não está em rota entre municípios.</translation>
    </message>
    <message>
      <source>The matrix has no trips for this municipality.</source>
      <translation>A matriz não tem viagens deste município.</translation>
    </message>
    <message>
      <source>The matrix has {zones} municipalities, and the limit for an OMX file is {limit}. Write it as .csv.</source>
      <translation>A matriz tem {zones} municípios, e o limite para um arquivo OMX é {limit}. Grave-a como .csv.</translation>
    </message>
    <message>
      <source>The matrix is mostly the gravity model, scaled to the counts. Counts alone cannot tell where trips start and end, so a single pair may be far from the truth. A table of surveyed trips gives a better matrix.</source>
      <translation>A matriz é sobretudo o modelo gravitacional, escalado pelas contagens. Só as contagens não dizem onde as viagens começam e terminam, e por isso um par pode estar longe da realidade. Uma tabela de viagens pesquisadas dá uma matriz melhor.</translation>
    </message>
    <message>
      <source>The matrix is mostly your table, scaled to the counts: the counts say little about single pairs.</source>
      <translation>A matriz é sobretudo a sua tabela, escalada pelas contagens: elas dizem pouco sobre cada par.</translation>
    </message>
    <message>
      <source>The matrix is too large: its routes pass a count more than {limit} times. Leave the lightest pairs out of the table.</source>
      <translation>A matriz é grande demais: suas rotas passam por uma contagem mais de {limit} vezes. Retire da tabela os pares com menos viagens.</translation>
    </message>
    <message>
      <source>The matrix lists only the heaviest pairs. The others have {share} of the model's trips.</source>
      <translation>A matriz lista só os pares com mais viagens. Os outros têm {share} das viagens do modelo.</translation>
    </message>
    <message>
      <source>The matrix predicts the counts poorly: its %RMSE is {rmse} at counts left out of the fit, and reviewers often accept up to {accepted}.</source>
      <translation>A matriz prevê mal as contagens: seu %RMSE é de {rmse} em contagens fora do ajuste, e os revisores costumam aceitar até {accepted}.</translation>
    </message>
    <message>
      <source>The matrix saved with this estimate is damaged. Run the estimate again.</source>
      <translation>A matriz salva com esta estimativa está danificada. Faça a estimativa de novo.</translation>
    </message>
    <message>
      <source>The matrix, at counts left out of its fit</source>
      <translation>A matriz, em contagens fora do ajuste</translation>
    </message>
    <message>
      <source>The matrix, at the counts it was fitted to</source>
      <translation>A matriz, nas contagens do ajuste</translation>
    </message>
    <message>
      <source>The method {method} cannot plan for volumes. Leave the method at cs.</source>
      <translation>O método {method} não planeja para volumes. Deixe o método em cs.</translation>
    </message>
    <message>
      <source>The method {method} separates every pair, and cannot serve a budget, a target share or chosen pairs. Use the method cs or exact.</source>
      <translation>O método {method} separa todos os pares e não atende a orçamento, meta de cobertura ou pares escolhidos. Use o método cs ou exact.</translation>
    </message>
    <message>
      <source>The model was only scaled. With so few counts, a fit to them could make it worse.</source>
      <translation>O modelo foi apenas escalado. Com tão poucas contagens, um ajuste a elas poderia piorá-lo.</translation>
    </message>
    <message>
      <source>The municipality codes that the pairs table uses. Guessed if empty.</source>
      <translation>Os códigos de município usados na tabela de pares. Se vazio, é deduzido.</translation>
    </message>
    <message>
      <source>The name {name} must end in one of: {endings}.</source>
      <translation>O nome {name} deve terminar em uma destas extensões: {endings}.</translation>
    </message>
    <message>
      <source>The nearest road, {road}, is {metres} m away, and the counter distance is {limit} m. Move the point, raise that distance, or add its road.</source>
      <translation>A rodovia mais próxima, {road}, está a {metres} m, e a distância do contador é de {limit} m. Mova o ponto, aumente essa distância, ou acrescente a rodovia dele.</translation>
    </message>
    <message>
      <source>The nearest value is "{value}".</source>
      <translation>O valor mais parecido é "{value}".</translation>
    </message>
    <message>
      <source>The network has {segments} segments and {towns} municipalities.</source>
      <translation>A rede tem {segments} trechos e {towns} municípios.</translation>
    </message>
    <message>
      <source>The network is in pieces: {pairs}.</source>
      <translation>A rede está em pedaços: {pairs}.</translation>
    </message>
    <message>
      <source>The new {name} does not have all of these: {lost}. The old file is kept as {backup}.</source>
      <translation>Isto não passou por inteiro para o novo {name}: {lost}. O arquivo antigo foi guardado como {backup}.</translation>
    </message>
    <message>
      <source>The option {name} must be a number from {low} to {high}.</source>
      <translation>A opção {name} deve ser um número de {low} a {high}.</translation>
    </message>
    <message>
      <source>The option {name} must be a whole number from {low} to {high}.</source>
      <translation>A opção {name} deve ser um número inteiro de {low} a {high}.</translation>
    </message>
    <message>
      <source>The option {name} must be a whole number, {low} or more.</source>
      <translation>A opção {name} deve ser um número inteiro, {low} ou mais.</translation>
    </message>
    <message>
      <source>The option {name} must be one of: {choices}.</source>
      <translation>A opção {name} deve ser uma destas: {choices}.</translation>
    </message>
    <message>
      <source>The other counts predict about {volume} ({range}).</source>
      <translation>As outras contagens preveem cerca de {volume} ({range}).</translation>
    </message>
    <message>
      <source>The pairs are weighted by the column "{column}".</source>
      <translation>Os pesos dos pares vêm da coluna "{column}".</translation>
    </message>
    <message>
      <source>The paper's parameters</source>
      <translation>Parâmetros do artigo</translation>
    </message>
    <message>
      <source>The plan failed its independent check, so it is withheld. Please report this fault: {detail}</source>
      <translation>O plano não passou na conferência independente e por isso não é exibido. Por favor, relate esta falha: {detail}</translation>
    </message>
    <message>
      <source>The plan has fewer counters than the budget. A segment gets one counter at most, and none is left that may have one.</source>
      <translation>O plano tem menos contadores do que o orçamento. Um segmento recebe no máximo um contador, e não resta nenhum que possa recebê-lo.</translation>
    </message>
    <message>
      <source>The plan was edited while it was being saved. Save it again.</source>
      <translation>O plano foi editado enquanto era salvo. Salve-o de novo.</translation>
    </message>
    <message>
      <source>The polygons are read as boundaries. Each seat is the point of a road nearest its polygon's centre.</source>
      <translation>Os polígonos são lidos como limites municipais. Cada sede é o ponto de rodovia mais próximo do centro do seu polígono.</translation>
    </message>
    <message>
      <source>The prior is a gravity model in which all municipalities weigh the same, scaled to the counts.</source>
      <translation>A matriz semente é um modelo gravitacional em que todos os municípios têm o mesmo peso, escalado pelas contagens.</translation>
    </message>
    <message>
      <source>The prior is a gravity model on the populations, scaled to the counts.</source>
      <translation>A matriz semente é um modelo gravitacional sobre as populações, escalado pelas contagens.</translation>
    </message>
    <message>
      <source>The prior is your table, with {trips} trips. Scaling it to the counts multiplied them by {scale}.</source>
      <translation>A matriz semente é a sua tabela, com {trips} viagens. Para escalá-la pelas contagens, elas foram multiplicadas por {scale}.</translation>
    </message>
    <message>
      <source>The road layers do not line up, so junctions may be missed. Check each one's CRS, and see Problems.</source>
      <translation>As camadas de rodovias não se alinham, e entroncamentos podem se perder. Confira o SRC de cada uma e veja Problemas.</translation>
    </message>
    <message>
      <source>The roads are all shorter than the snap distance. Check their CRS.</source>
      <translation>Todas as rodovias são mais curtas que a tolerância. Confira o SRC delas.</translation>
    </message>
    <message>
      <source>The roads cross more than {limit} times, which is the limit.</source>
      <translation>As rodovias se cruzam mais de {limit} vezes, que é o limite.</translation>
    </message>
    <message>
      <source>The roads have more than {limit} vertices, which is the limit. Clip them to a region.</source>
      <translation>As rodovias têm mais de {limit} vértices, que é o limite. Recorte-as para uma região.</translation>
    </message>
    <message>
      <source>The roads have no kilometre marks, such as the fields km_start and km_end. Use coordinates.</source>
      <translation>As rodovias não têm quilometragem, como os campos km_inicio e km_fim. Use coordenadas.</translation>
    </message>
    <message>
      <source>The roads have no {road} with kilometre marks.</source>
      <translation>A camada de rodovias não tem {road} com quilometragem.</translation>
    </message>
    <message>
      <source>The roads lie across the 180th meridian, so the results are in {crs}.</source>
      <translation>As rodovias cruzam o meridiano de 180°, por isso os resultados estão em {crs}.</translation>
    </message>
    <message>
      <source>The rows of {name} were read as the totals of whole months.</source>
      <translation>As linhas de {name} foram lidas como totais de meses inteiros.</translation>
    </message>
    <message>
      <source>The rule "{rule}" leaves out no road.</source>
      <translation>A regra "{rule}" não exclui nenhuma rodovia.</translation>
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit stops the search.</source>
      <translation>A mesma semente dá o mesmo plano, a menos que o tempo limite interrompa a busca.</translation>
    </message>
    <message>
      <source>The sample's simulated records are chosen. Click Estimate volumes.</source>
      <translation>Os registros simulados do exemplo foram escolhidos. Clique em Estimar volumes.</translation>
    </message>
    <message>
      <source>The search ends sooner if it has a proof or stops improving.</source>
      <translation>A busca termina antes quando chega à prova ou deixa de melhorar.</translation>
    </message>
    <message>
      <source>The station on {road} is {metres} m from another road. If that is the same road drawn twice, one counter is enough for both.</source>
      <translation>O posto em {road} fica a {metres} m de outra rodovia. Se for a mesma rodovia desenhada duas vezes, um contador basta para as duas.</translation>
    </message>
    <message>
      <source>The station-by-pair table is a CSV file. Give {name} the ending .csv.</source>
      <translation>A tabela de postos por par é um arquivo CSV. Dê a {name} a extensão .csv.</translation>
    </message>
    <message>
      <source>The stations of "{plan}" are in {name}.</source>
      <translation>Os postos de "{plan}" estão em {name}.</translation>
    </message>
    <message>
      <source>The stations were changed by hand after the plan was checked.</source>
      <translation>Os postos foram alterados à mão depois da conferência do plano.</translation>
    </message>
    <message>
      <source>The stations were edited after the plan was checked. Audit them to see what they cover.</source>
      <translation>Os postos foram editados depois que o plano foi conferido. Audite-os para ver o que cobrem.</translation>
    </message>
    <message>
      <source>The stations were edited. Audit the plan, then export the table from the audit.</source>
      <translation>Os postos foram editados. Audite o plano e exporte a tabela a partir da auditoria.</translation>
    </message>
    <message>
      <source>The target of {target}% cannot be reached.</source>
      <translation>A meta de {target}% não pode ser atingida.</translation>
    </message>
    <message>
      <source>The trips saved with this plan are damaged. Run the plan again.</source>
      <translation>As viagens salvas com este plano estão danificadas. Execute o plano de novo.</translation>
    </message>
    <message>
      <source>The volumes are for {year}.</source>
      <translation>Os volumes são de {year}.</translation>
    </message>
    <message>
      <source>The volumes of "{plan}" are in {name}.</source>
      <translation>Os volumes de "{plan}" estão em {name}.</translation>
    </message>
    <message>
      <source>The volumes of {name} are too large for one day, so they were read as yearly totals.</source>
      <translation>Os volumes de {name} são grandes demais para um dia, e foram lidos como totais anuais.</translation>
    </message>
    <message>
      <source>The whole town</source>
      <translation>A cidade inteira</translation>
    </message>
    <message>
      <source>The {pairs} pairs with most trips are shown.</source>
      <translation>São mostrados os {pairs} pares com mais viagens.</translation>
    </message>
    <message>
      <source>There</source>
      <translation>Ida</translation>
    </message>
    <message>
      <source>There are so many pairs that a sample stands for those with few trips. The trip figures are of that sample.</source>
      <translation>Há tantos pares que uma amostra representa os de poucas viagens. Os números de viagens referem-se a essa amostra.</translation>
    </message>
    <message>
      <source>There are too few counts to test the estimate. It is mostly the model: use the ranges, and count more.</source>
      <translation>Há poucas contagens para testar a estimativa. Ela vem quase toda do modelo: use as faixas e faça mais contagens.</translation>
    </message>
    <message>
      <source>There are {counts} counts, and the limit is {limit}. Estimate one region at a time.</source>
      <translation>Há {counts} contagens, e o limite é {limit}. Estime uma região de cada vez.</translation>
    </message>
    <message>
      <source>There is already a plan called "{name}".</source>
      <translation>Já existe um plano chamado "{name}".</translation>
    </message>
    <message>
      <source>There is no connected gap, crossing or entrance here. Click closer to one.</source>
      <translation>Não há lacuna ligada, cruzamento nem acesso aqui. Clique mais perto de um deles.</translation>
    </message>
    <message>
      <source>There is no correction here. Click closer to one.</source>
      <translation>Não há correção aqui. Clique mais perto de uma.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>O arquivo {path} não existe.</translation>
    </message>
    <message>
      <source>There is no municipality here. Click the road again, and then a municipality's dot.</source>
      <translation>Não há município aqui. Clique de novo na rodovia e depois no ponto de um município.</translation>
    </message>
    <message>
      <source>There is no result yet.</source>
      <translation>Ainda não há resultado.</translation>
    </message>
    <message>
      <source>There is no road here. Click closer to one.</source>
      <translation>Não há rodovia aqui. Clique mais perto de uma.</translation>
    </message>
    <message>
      <source>There is no road or count here. Click closer to one.</source>
      <translation>Não há rodovia nem contagem aqui. Clique mais perto de uma.</translation>
    </message>
    <message>
      <source>There is no road or municipality here. Click closer to one.</source>
      <translation>Não há rodovia nem município aqui. Clique mais perto.</translation>
    </message>
    <message>
      <source>There is no station here. Click closer to one.</source>
      <translation>Não há posto aqui. Clique mais perto de um.</translation>
    </message>
    <message>
      <source>There is no trip to see: no pair has both a route and a weight above 0.</source>
      <translation>Não há viagem a observar: nenhum par tem, ao mesmo tempo, rota e peso acima de 0.</translation>
    </message>
    <message>
      <source>These stations were left out, because they are not marked as installed: {stations}.</source>
      <translation>Estes postos ficaram de fora, pois não estão marcados como instalados: {stations}.</translation>
    </message>
    <message>
      <source>These stations were moved or removed, so the values of your fields were not copied: {stations}. The earlier plan still has them.</source>
      <translation>Estes postos foram movidos ou removidos, por isso os valores dos seus campos não foram copiados: {stations}. Eles continuam no plano anterior.</translation>
    </message>
    <message>
      <source>They become the existing counters of later plans, and the sites of an estimate.</source>
      <translation>Eles passam a ser os contadores existentes dos próximos planos e os locais de uma estimativa.</translation>
    </message>
    <message>
      <source>This count is doubtful and is not used: the others contradict it. Check its volume and its position.</source>
      <translation>Esta contagem é duvidosa e não é usada: as outras a contradizem. Confira o volume e a posição.</translation>
    </message>
    <message>
      <source>This counter is on no road, so it sees no trips.</source>
      <translation>Este contador não está em nenhuma rodovia e por isso não vê viagens.</translation>
    </message>
    <message>
      <source>This is an estimate. Nobody counted here.</source>
      <translation>Isto é uma estimativa. Não houve contagem aqui.</translation>
    </message>
    <message>
      <source>This is the best plan that the search found. A better one may exist.</source>
      <translation>Este é o melhor plano que a busca encontrou. Pode haver outro melhor.</translation>
    </message>
    <message>
      <source>This line is one carriageway, so the volume is for one direction only.</source>
      <translation>Esta linha é uma só pista, portanto o volume é de um só sentido.</translation>
    </message>
    <message>
      <source>This needs SciPy {version} or later. Update SciPy or QGIS.</source>
      <translation>É preciso o SciPy {version} ou mais novo. Atualize o SciPy ou o QGIS.</translation>
    </message>
    <message>
      <source>This plan does not record the names of its layers.</source>
      <translation>Este plano não registra os nomes de suas camadas.</translation>
    </message>
    <message>
      <source>This plan was made from layers that are not in the project: {names}. Go on with the layers chosen under Question?</source>
      <translation>Este plano foi feito com camadas que não estão no projeto: {names}. Continuar com as camadas escolhidas na aba Pergunta?</translation>
    </message>
    <message>
      <source>This plan's whole budget is installed. To plan more, click Locate counters.</source>
      <translation>Todo o orçamento deste plano já está instalado. Para planejar mais, clique em Localizar contadores.</translation>
    </message>
    <message>
      <source>This result has no O-D matrix. Estimate the volumes again, and ask for the matrix.</source>
      <translation>Este resultado não tem matriz O-D. Estime os volumes de novo, e peça a matriz.</translation>
    </message>
    <message>
      <source>This result has no modelled trips. Give a pairs table or a population field, or plan for trips.</source>
      <translation>Este resultado não tem viagens modeladas. Informe uma tabela de pares ou um campo de população, ou planeje para viagens.</translation>
    </message>
    <message>
      <source>This result has no stations.</source>
      <translation>Este resultado não tem postos.</translation>
    </message>
    <message>
      <source>This result has no substitutes. Plan again to get them.</source>
      <translation>Este resultado não tem substitutos. Planeje de novo para obtê-los.</translation>
    </message>
    <message>
      <source>This result has no trips. Plan again with a population field or a pairs table.</source>
      <translation>Este resultado não tem viagens. Planeje de novo com um campo de população ou uma tabela de pares.</translation>
    </message>
    <message>
      <source>This result has nothing for "{output}".</source>
      <translation>Este resultado não tem nada para "{output}".</translation>
    </message>
    <message>
      <source>This result is temporary until you save it, or the project.</source>
      <translation>Este resultado é temporário até você salvá-lo ou salvar o projeto.</translation>
    </message>
    <message>
      <source>This road enters</source>
      <translation>Esta rodovia dá acesso a</translation>
    </message>
    <message>
      <source>This road enters that town</source>
      <translation>Esta rodovia dá acesso àquela cidade</translation>
    </message>
    <message>
      <source>This road enters {town}</source>
      <translation>Esta rodovia dá acesso a {town}</translation>
    </message>
    <message>
      <source>This stretch was counted.</source>
      <translation>Este trecho foi contado.</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Tempo limite (s)</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>To km</source>
      <translation>km final</translation>
    </message>
    <message>
      <source>To save time, only the trips of a sample of the municipalities were modelled, so the share seen may be a few points too high. In a plan, a longer time limit gives a larger sample.</source>
      <translation>Para poupar tempo, só foram modeladas as viagens de uma amostra dos municípios, e a parcela observada pode estar alguns pontos acima da real. Em um plano, um limite de tempo maior dá uma amostra maior.</translation>
    </message>
    <message>
      <source>Too many roads lie on top of each other. Clip or simplify them.</source>
      <translation>Há rodovias demais sobrepostas. Recorte-as ou simplifique-as.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Town entrances</source>
      <translation>Acessos das cidades</translation>
    </message>
    <message>
      <source>Town radius (m)</source>
      <translation>Raio urbano (m)</translation>
    </message>
    <message>
      <source>Traffic counter plan</source>
      <translation>Plano de contagem de tráfego</translation>
    </message>
    <message>
      <source>Treat as connected</source>
      <translation>Tratar como ligadas</translation>
    </message>
    <message>
      <source>Triangles are doubtful counts.</source>
      <translation>Triângulos são contagens duvidosas.</translation>
    </message>
    <message>
      <source>Trip lengths</source>
      <translation>Duração das viagens</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Viagens</translation>
    </message>
    <message>
      <source>Trips (%)</source>
      <translation>Viagens (%)</translation>
    </message>
    <message>
      <source>Trips (wider is more)</source>
      <translation>Viagens (mais largo, mais viagens)</translation>
    </message>
    <message>
      <source>Trips a day</source>
      <translation>Viagens por dia</translation>
    </message>
    <message>
      <source>Trips a day between municipalities</source>
      <translation>Viagens por dia entre municípios</translation>
    </message>
    <message>
      <source>Trips a day, both ways</source>
      <translation>Viagens por dia, nos dois sentidos</translation>
    </message>
    <message>
      <source>Trips are modelled on it. A pair weighs the product of its two populations.</source>
      <translation>As viagens são modeladas a partir dele. O peso de um par é o produto das suas duas populações.</translation>
    </message>
    <message>
      <source>Trips column</source>
      <translation>Coluna de viagens</translation>
    </message>
    <message>
      <source>Trips come from the pairs table. Their routes are modelled, so flows are not counts.</source>
      <translation>As viagens vêm da tabela de pares. Suas rotas são modeladas, de modo que os fluxos não são contagens.</translation>
    </message>
    <message>
      <source>Trips come from {model} on the field "{field}", with a decay of {decay}. Modelled flows are not counts.</source>
      <translation>As viagens vêm de {model} sobre o campo "{field}", com decaimento {decay}. Fluxos modelados não são contagens.</translation>
    </message>
    <message>
      <source>Trips come from {model} with a decay of {decay}. With no population field, all municipalities weigh the same. Modelled flows are not counts.</source>
      <translation>As viagens vêm de {model} com decaimento {decay}. Sem campo de população, todos os municípios pesam o mesmo. Fluxos modelados não são contagens.</translation>
    </message>
    <message>
      <source>Trips in the prior</source>
      <translation>Viagens na matriz semente</translation>
    </message>
    <message>
      <source>Trips not seen</source>
      <translation>Viagens não observadas</translation>
    </message>
    <message>
      <source>Trips of the table that have no route, and are left out of the share seen: {share}.</source>
      <translation>Viagens da tabela que não têm rota e ficam fora da parcela observada: {share}.</translation>
    </message>
    <message>
      <source>Trips of the table that use no road of this map, and are left out of the share seen: {share}.</source>
      <translation>Viagens da tabela que não usam nenhuma rodovia deste mapa e ficam fora da parcela observada: {share}.</translation>
    </message>
    <message>
      <source>Trips of this municipality</source>
      <translation>Viagens deste município</translation>
    </message>
    <message>
      <source>Trips on a counted segment</source>
      <translation>Viagens em trecho contado</translation>
    </message>
    <message>
      <source>Trips seen</source>
      <translation>Viagens observadas</translation>
    </message>
    <message>
      <source>Trips seen on their fastest route: {share}, or about {varied} when travel times vary by up to 20%.</source>
      <translation>Viagens observadas na rota mais rápida: {share}, ou cerca de {varied} se os tempos de viagem variarem até 20%.</translation>
    </message>
    <message>
      <source>Trips seen so far (%)</source>
      <translation>Viagens observadas até aqui (%)</translation>
    </message>
    <message>
      <source>Trips were not modelled, because that takes too long on this map. To get them, plan for trips or raise the time limit.</source>
      <translation>As viagens não foram modeladas, pois isso demora demais neste mapa. Para obtê-las, planeje para viagens ou aumente o limite de tempo.</translation>
    </message>
    <message>
      <source>Trips within one municipality are not considered, nor those to a town that the layer lacks. The municipalities off this network add trips to it, but their pairs are not separated.</source>
      <translation>Viagens dentro de um município não são consideradas, nem as de uma cidade que falte na camada. Os municípios fora desta rede acrescentam viagens a ela, mas seus pares não são separados.</translation>
    </message>
    <message>
      <source>Tunnels</source>
      <translation>Túneis</translation>
    </message>
    <message>
      <source>Two outputs would be written to {path}. Give each its own name.</source>
      <translation>Duas saídas seriam gravadas em {path}. Dê a cada uma o seu próprio nome.</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incerteza</translation>
    </message>
    <message>
      <source>Under Records, choose the file that the counters produced. Its sites are the stations' numbers.</source>
      <translation>Em Registros, escolha o arquivo gerado pelos contadores. Os locais dele são os números dos postos.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <source>Undo the last correction</source>
      <translation>Desfazer a última correção</translation>
    </message>
    <message>
      <source>Unnamed road</source>
      <translation>Rodovia sem nome</translation>
    </message>
    <message>
      <source>Update the fields of moved stations</source>
      <translation>Atualizar os campos dos postos deslocados</translation>
    </message>
    <message>
      <source>Urgency</source>
      <translation>Urgência</translation>
    </message>
    <message>
      <source>Use the installed stations ({stations})</source>
      <translation>Usar os postos instalados ({stations})</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Usada</translation>
    </message>
    <message>
      <source>Used only by the paper's methods.</source>
      <translation>Usado apenas pelos métodos do artigo.</translation>
    </message>
    <message>
      <source>Values left out for {reason}: {values}</source>
      <translation>Valores descartados por {reason}: {values}</translation>
    </message>
    <message>
      <source>Values left out of the records: {values}. Problems lists them by site.</source>
      <translation>Valores descartados dos registros: {values}. Em Problemas, eles estão listados por local.</translation>
    </message>
    <message>
      <source>Vehicle-km a day</source>
      <translation>Veículos-km por dia</translation>
    </message>
    <message>
      <source>Vehicle-km a day by class of road</source>
      <translation>Veículos-km por dia, por classe de rodovia</translation>
    </message>
    <message>
      <source>Vehicles a day</source>
      <translation>Veículos por dia</translation>
    </message>
    <message>
      <source>Vehicles a day. Each prediction and its range come from the other counts.</source>
      <translation>Veículos por dia. Cada previsão e sua faixa vêm das outras contagens.</translation>
    </message>
    <message>
      <source>Vehicles a day: about {volume}</source>
      <translation>Veículos por dia: cerca de {volume}</translation>
    </message>
    <message>
      <source>Vehicles a day: {volume}</source>
      <translation>Veículos por dia: {volume}</translation>
    </message>
    <message>
      <source>Vehicles on each day</source>
      <translation>Veículos em cada dia</translation>
    </message>
    <message>
      <source>Version 0.1 made this, and took each town as a single point. Its figures hold only for that map.</source>
      <translation>Feito pela versão 0.1, que tomava cada cidade como um único ponto. Os números só valem para aquele mapa.</translation>
    </message>
    <message>
      <source>Very wide range (over 5x)</source>
      <translation>Faixa muito larga (mais de 5x)</translation>
    </message>
    <message>
      <source>Visited by</source>
      <translation>Vistoriado por</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>Volume field</source>
      <translation>Campo de volume</translation>
    </message>
    <message>
      <source>Volume of this road</source>
      <translation>Volume desta rodovia</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <source>Volumes for {km} km from {counts} counts.</source>
      <translation>Volumes para {km} km a partir de {counts} contagens.</translation>
    </message>
    <message>
      <source>Volumes on every road</source>
      <translation>Volumes em todas as rodovias</translation>
    </message>
    <message>
      <source>Volumes were read from: {fields}.</source>
      <translation>Os volumes foram lidos de: {fields}.</translation>
    </message>
    <message>
      <source>Volumes…</source>
      <translation>Volumes…</translation>
    </message>
    <message>
      <source>Wait for the work under way to end, or cancel it.</source>
      <translation>Aguarde o fim do trabalho em andamento ou cancele-o.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>Weekends are paler.</source>
      <translation>Os fins de semana são mais claros.</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight separated: {share}.</source>
      <translation>Peso separado: {share}.</translation>
    </message>
    <message>
      <source>What a budget or a target is for.</source>
      <translation>Para que serve o orçamento ou a meta.</translation>
    </message>
    <message>
      <source>What is checked and proven</source>
      <translation>O que foi conferido e provado</translation>
    </message>
    <message>
      <source>What it means when two lines cross without a shared vertex.</source>
      <translation>O que significa duas linhas se cruzarem sem vértice em comum.</translation>
    </message>
    <message>
      <source>What that does not cover</source>
      <translation>O que isso não abrange</translation>
    </message>
    <message>
      <source>What the counters recorded: rows of site, date and volume.</source>
      <translation>O que os contadores registraram: linhas com local, data e volume.</translation>
    </message>
    <message>
      <source>What the counts are for</source>
      <translation>Para que servem as contagens</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Where outside trips enter</source>
      <translation>Entradas de viagens externas</translation>
    </message>
    <message>
      <source>Whether roads that stop short are treated as connected. Detect does so except in OpenStreetMap.</source>
      <translation>Se as rodovias que quase se encontram são tratadas como ligadas. Detectar liga todas, exceto as do OpenStreetMap.</translation>
    </message>
    <message>
      <source>Wide range (3x to 5x)</source>
      <translation>Faixa larga (3x a 5x)</translation>
    </message>
    <message>
      <source>With 1 new counter:</source>
      <translation>Com 1 contador novo:</translation>
    </message>
    <message>
      <source>With so few counts, the ranges are wide and these errors are themselves uncertain.</source>
      <translation>Com tão poucas contagens, as faixas são largas e esses erros também são incertos.</translation>
    </message>
    <message>
      <source>With this version of SciPy, the exact method freezes QGIS while it solves, for up to the time limit, and Cancel must wait. The default method does not freeze. It proves full plans too, but may end without a proof for a budget or a target.</source>
      <translation>Com esta versão do SciPy, o método exato trava o QGIS enquanto resolve, até o tempo limite, e Cancelar tem de esperar. O método padrão não trava. Ele também prova planos completos, mas pode terminar sem prova para um orçamento ou uma meta.</translation>
    </message>
    <message>
      <source>With {counters}, {trips} are seen, and pair coverage is {share}.</source>
      <translation>Com {counters}, observam-se {trips}, e a cobertura de pares é de {share}.</translation>
    </message>
    <message>
      <source>With {number} new counters:</source>
      <translation>Com {number} contadores novos:</translation>
    </message>
    <message>
      <source>Within the town of</source>
      <translation>Dentro da cidade de</translation>
    </message>
    <message>
      <source>Worked out on {date} with version {version}.</source>
      <translation>Calculado em {date} com a versão {version}.</translation>
    </message>
    <message>
      <source>Worked out with version {version}.</source>
      <translation>Calculado com a versão {version}.</translation>
    </message>
    <message>
      <source>Write a PDF with the result, its assumptions and a map.</source>
      <translation>Gera um PDF com o resultado, as premissas e um mapa.</translation>
    </message>
    <message>
      <source>Write a record field as ROLE=COLUMN, not "{rule}". The roles are: {roles}. The order of a date is date_order=dmy, mdy or ymd.</source>
      <translation>Escreva uma coluna dos registros como PAPEL=COLUNA, e não "{rule}". Os papéis são: {roles}. A ordem de uma data é date_order=dmy, mdy ou ymd.</translation>
    </message>
    <message>
      <source>Write all dates in one way, such as 31/12/2024 or 2024-12-31.</source>
      <translation>Escreva todas as datas de um só modo, como 31/12/2024 ou 2024-12-31.</translation>
    </message>
    <message>
      <source>Write days from 1 to 31.</source>
      <translation>Escreva os dias de 1 a 31.</translation>
    </message>
    <message>
      <source>Write hours from 0 to 23, or times such as 07:15.</source>
      <translation>Escreva as horas de 0 a 23, ou horários como 07:15.</translation>
    </message>
    <message>
      <source>Write minutes from 0 to 59.</source>
      <translation>Escreva os minutos de 0 a 59.</translation>
    </message>
    <message>
      <source>Write months from 1 to 12.</source>
      <translation>Escreva os meses de 1 a 12.</translation>
    </message>
    <message>
      <source>Write the roads to leave out as FIELD=VALUE, not "{rule}".</source>
      <translation>Escreva as rodovias a ignorar como CAMPO=VALOR, e não "{rule}".</translation>
    </message>
    <message>
      <source>Write the year like 2024.</source>
      <translation>Escreva o ano como 2024.</translation>
    </message>
    <message>
      <source>Writing page {page} of {pages}</source>
      <translation>Gravando a página {page} de {pages}</translation>
    </message>
    <message>
      <source>Writing the layers</source>
      <translation>Gravando as camadas</translation>
    </message>
    <message>
      <source>Writing the matrix</source>
      <translation>Gravando a matriz</translation>
    </message>
    <message>
      <source>Writing the station-by-pair table</source>
      <translation>Gravando a tabela de postos por par</translation>
    </message>
    <message>
      <source>Writing {name}</source>
      <translation>Gravando {name}</translation>
    </message>
    <message>
      <source>Written to {name}. To edit it, open the layout "{layout}".</source>
      <translation>Gravado em {name}. Para editar, abra o layout "{layout}".</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Ano</translation>
    </message>
    <message>
      <source>Yearly volume, as given</source>
      <translation>Volume anual, como informado</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Your fields were copied to the stations that stayed: {fields}.</source>
      <translation>Seus campos foram copiados para os postos que permaneceram: {fields}.</translation>
    </message>
    <message>
      <source>Your table of trips does not explain the counts alone, so it is only one of the estimate's inputs.</source>
      <translation>A sua tabela de viagens não explica sozinha as contagens, por isso é apenas uma das entradas da estimativa.</translation>
    </message>
    <message>
      <source>Your table of trips explains the counts well, so the estimate follows it.</source>
      <translation>A sua tabela de viagens explica bem as contagens, por isso a estimativa a segue.</translation>
    </message>
    <message>
      <source>Zoom to these</source>
      <translation>Ver no mapa</translation>
    </message>
    <message>
      <source>a balanced gravity model</source>
      <translation>um modelo gravitacional balanceado</translation>
    </message>
    <message>
      <source>a dead direction</source>
      <translation>um sentido inoperante</translation>
    </message>
    <message>
      <source>a negative volume</source>
      <translation>um volume negativo</translation>
    </message>
    <message>
      <source>a repeated row</source>
      <translation>uma linha repetida</translation>
    </message>
    <message>
      <source>a run of zeros</source>
      <translation>uma sequência de zeros</translation>
    </message>
    <message>
      <source>a second row for the same time, with another volume</source>
      <translation>uma segunda linha para o mesmo horário, com outro volume</translation>
    </message>
    <message>
      <source>a simple gravity model</source>
      <translation>um modelo gravitacional simples</translation>
    </message>
    <message>
      <source>an hour or day with a part missing</source>
      <translation>uma hora ou um dia com uma parte faltando</translation>
    </message>
    <message>
      <source>an impossible spike</source>
      <translation>um pico impossível</translation>
    </message>
    <message>
      <source>and</source>
      <translation>e</translation>
    </message>
    <message>
      <source>another station is kept on the same segment</source>
      <translation>outro posto é mantido no mesmo trecho</translation>
    </message>
    <message>
      <source>between {a} and {b}</source>
      <translation>entre {a} e {b}</translation>
    </message>
    <message>
      <source>east</source>
      <translation>leste</translation>
    </message>
    <message>
      <source>edited</source>
      <translation>editado</translation>
    </message>
    <message>
      <source>feature {id}</source>
      <translation>feição {id}</translation>
    </message>
    <message>
      <source>field sheets</source>
      <translation>fichas de campo</translation>
    </message>
    <message>
      <source>in a town</source>
      <translation>em área urbana</translation>
    </message>
    <message>
      <source>in a tunnel</source>
      <translation>em túnel</translation>
    </message>
    <message>
      <source>in or near an interchange</source>
      <translation>em um trevo ou perto dele</translation>
    </message>
    <message>
      <source>its contents</source>
      <translation>o conteúdo anterior</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>km at node A</source>
      <translation>km no nó A</translation>
    </message>
    <message>
      <source>km at node B</source>
      <translation>km no nó B</translation>
    </message>
    <message>
      <source>km {km}</source>
      <translation>km {km}</translation>
    </message>
    <message>
      <source>matrix</source>
      <translation>matriz</translation>
    </message>
    <message>
      <source>near a junction</source>
      <translation>perto de interseção</translation>
    </message>
    <message>
      <source>near {town}</source>
      <translation>perto de {town}</translation>
    </message>
    <message>
      <source>new counters</source>
      <translation>novos contadores</translation>
    </message>
    <message>
      <source>no hour, among hourly rows</source>
      <translation>falta da hora, entre linhas horárias</translation>
    </message>
    <message>
      <source>no municipality is called "{name}"</source>
      <translation>nenhum município se chama "{name}"</translation>
    </message>
    <message>
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>nordeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <source>nothing was written</source>
      <translation>nada foi gravado</translation>
    </message>
    <message>
      <source>on a bridge</source>
      <translation>em ponte</translation>
    </message>
    <message>
      <source>on a ferry</source>
      <translation>em travessia de balsa</translation>
    </message>
    <message>
      <source>on a gap in the road layer</source>
      <translation>sobre uma lacuna da camada de rodovias</translation>
    </message>
    <message>
      <source>on a planned road</source>
      <translation>em rodovia planejada</translation>
    </message>
    <message>
      <source>on a ramp</source>
      <translation>em alça</translation>
    </message>
    <message>
      <source>on a residential street</source>
      <translation>em rua residencial</translation>
    </message>
    <message>
      <source>on a roundabout</source>
      <translation>em rotatória</translation>
    </message>
    <message>
      <source>on a sharp bend</source>
      <translation>em curva fechada</translation>
    </message>
    <message>
      <source>on a very short segment</source>
      <translation>em trecho muito curto</translation>
    </message>
    <message>
      <source>pairs</source>
      <translation>pares</translation>
    </message>
    <message>
      <source>report</source>
      <translation>relatório</translation>
    </message>
    <message>
      <source>row {row}: "{value}" fits more than one municipality, so use its code</source>
      <translation>linha {row}: "{value}" corresponde a mais de um município, então use o código</translation>
    </message>
    <message>
      <source>row {row}: "{value}" is in {state}, and the municipality layer has that name only in another state</source>
      <translation>linha {row}: "{value}" fica em {state}, e a camada de municípios só tem esse nome em outro estado</translation>
    </message>
    <message>
      <source>row {row}: "{value}" is not a known municipality</source>
      <translation>linha {row}: "{value}" não é um município conhecido</translation>
    </message>
    <message>
      <source>row {row}: "{value}" is not a known municipality (the nearest is "{nearest}")</source>
      <translation>linha {row}: "{value}" não é um município conhecido (o mais parecido é "{nearest}")</translation>
    </message>
    <message>
      <source>row {row}: the origin or the destination is empty</source>
      <translation>linha {row}: a origem ou o destino está vazio</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sul</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sudeste</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>sudoeste</translation>
    </message>
    <message>
      <source>stations</source>
      <translation>postos</translation>
    </message>
    <message>
      <source>the PDF export failed</source>
      <translation>a exportação do PDF falhou</translation>
    </message>
    <message>
      <source>the new file is incomplete</source>
      <translation>o novo arquivo ficou incompleto</translation>
    </message>
    <message>
      <source>there is no connected gap, crossing or entrance within {metres} m</source>
      <translation>não há lacuna ligada, cruzamento nem acesso a menos de {metres} m</translation>
    </message>
    <message>
      <source>there is no road within {metres} m</source>
      <translation>não há rodovia a menos de {metres} m</translation>
    </message>
    <message>
      <source>under 1</source>
      <translation>menos de 1</translation>
    </message>
    <message>
      <source>volumes</source>
      <translation>volumes</translation>
    </message>
    <message>
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <source>{cell} is "{value}", where the mark could mean thousands or decimals. Write it without thousands marks, or with another number of decimals.</source>
      <translation>{cell} é "{value}", em que o sinal pode indicar milhares ou decimais. Escreva sem separador de milhares ou com outro número de casas decimais.</translation>
    </message>
    <message>
      <source>{cell} is "{value}".</source>
      <translation>{cell} é "{value}".</translation>
    </message>
    <message>
      <source>{cell} is "{value}". Give it a number, 0 or more.</source>
      <translation>{cell} é "{value}". Informe um número, 0 ou mais.</translation>
    </message>
    <message>
      <source>{cell} is "{value}". Mark forbidden roads with 1 or yes, and the others with 0, no or nothing.</source>
      <translation>{cell} é "{value}". Marque as rodovias proibidas com 1 ou sim, e as outras com 0, não ou nada.</translation>
    </message>
    <message>
      <source>{cell} is empty. Give it a number, 0 or more.</source>
      <translation>{cell} está vazio. Informe um número, 0 ou mais.</translation>
    </message>
    <message>
      <source>{counters} at 1 site</source>
      <translation>{counters} em 1 local</translation>
    </message>
    <message>
      <source>{counters} at a cost of {cost}</source>
      <translation>{counters} ao custo de {cost}</translation>
    </message>
    <message>
      <source>{counters} at {sites} sites</source>
      <translation>{counters} em {sites} locais</translation>
    </message>
    <message>
      <source>{counters} audited, but {pairs}: the true coverage may be lower.</source>
      <translation>Auditoria de {counters}, mas {pairs}: a cobertura real pode ser menor.</translation>
    </message>
    <message>
      <source>{counters} counters</source>
      <translation>{counters} contadores</translation>
    </message>
    <message>
      <source>{counters} for volumes on every road, with an expected error of about {error}.</source>
      <translation>{counters} para volumes em todas as rodovias, com um erro esperado de cerca de {error}.</translation>
    </message>
    <message>
      <source>{counters} for {share} coverage</source>
      <translation>{counters} para {share} de cobertura</translation>
    </message>
    <message>
      <source>{counters} for {share} of trips</source>
      <translation>{counters} para {share} das viagens</translation>
    </message>
    <message>
      <source>{counters} for {trips}</source>
      <translation>{counters} para {trips}</translation>
    </message>
    <message>
      <source>{counters}, with the 1 that exists,</source>
      <translation>{counters}, com 1 já existente,</translation>
    </message>
    <message>
      <source>{counters}, with the {existing} that exist,</source>
      <translation>{counters}, com os {existing} já existentes,</translation>
    </message>
    <message>
      <source>{day}: not counted, or left out</source>
      <translation>{day}: não contado, ou descartado</translation>
    </message>
    <message>
      <source>{day}: {volume} vehicles</source>
      <translation>{day}: {volume} veículos</translation>
    </message>
    <message>
      <source>{error} with {counters}</source>
      <translation>{error} com {counters}</translation>
    </message>
    <message>
      <source>{feature} ({name})</source>
      <translation>{feature} ({name})</translation>
    </message>
    <message>
      <source>{feature}: the correction "{action}" was not applied, because {reason}. Move it or remove it.</source>
      <translation>{feature}: a correção "{action}" não foi aplicada, pois {reason}. Mova-a ou remova-a.</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <source>{km} km are one-way lines or single carriageways of a dual road. Each shows the volume of its own direction: half of the road's.</source>
      <translation>{km} km são linhas de sentido único ou uma das pistas de uma rodovia duplicada. Cada uma mostra o volume do seu sentido: metade do volume da rodovia.</translation>
    </message>
    <message>
      <source>{km} km of road, including {road}, reach no municipality.</source>
      <translation>{km} km de rodovia, incluindo {road}, não chegam a nenhum município.</translation>
    </message>
    <message>
      <source>{km} km {direction} of {town}</source>
      <translation>{km} km a {direction} de {town}</translation>
    </message>
    <message>
      <source>{layer} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{layer} não tem o campo "{field}". Os campos são: {fields}.</translation>
    </message>
    <message>
      <source>{layer}, feature {id}</source>
      <translation>{layer}, feição {id}</translation>
    </message>
    <message>
      <source>{layer}, feature {id}: "{field}"</source>
      <translation>{layer}, feição {id}: "{field}"</translation>
    </message>
    <message>
      <source>{layer}, feature {id}: the expression {text} fails: {reason}</source>
      <translation>{layer}, feição {id}: a expressão {text} falha: {reason}</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} ou mais</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>{method}. Seed: {seed}.</source>
      <translation>{method}. Semente: {seed}.</translation>
    </message>
    <message>
      <source>{municipalities} municipalities are called {name} (features {ids}). Each is treated separately.</source>
      <translation>{municipalities} municípios se chamam {name} (feições {ids}). Cada um é tratado separadamente.</translation>
    </message>
    <message>
      <source>{municipalities} municipalities are left out, more than {km} km from any road: {names}. To separate their pairs, add the roads that reach them.</source>
      <translation>{municipalities} municípios ficaram de fora, a mais de {km} km de qualquer rodovia: {names}. Para separar seus pares, acrescente as rodovias que chegam a eles.</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <source>{names} are linked by roads where counters are forbidden, so they stay linked.</source>
      <translation>{names} são ligados por rodovias onde contadores são proibidos, e por isso continuam ligados.</translation>
    </message>
    <message>
      <source>{names} are linked by roads with no candidate site, so they stay linked.</source>
      <translation>{names} são ligados por rodovias sem local candidato, e por isso continuam ligados.</translation>
    </message>
    <message>
      <source>{names} reach the roads at the same point, so no counter can separate them.</source>
      <translation>{names} chegam às rodovias no mesmo ponto, de modo que nenhum contador pode separá-los.</translation>
    </message>
    <message>
      <source>{name} also holds {documents}, which QGIS does not show. Unpack the KMZ file as a zip, and add each document as a layer.</source>
      <translation>{name} também contém {documents}, que o QGIS não mostra. Descompacte o KMZ como um zip e adicione cada documento como camada.</translation>
    </message>
    <message>
      <source>{name} and {others} nearby</source>
      <translation>{name} e mais {others} vizinhos</translation>
    </message>
    <message>
      <source>{name} announces {expected} features, but only {found} can be read. Copy it again, or export it to a new file and check that.</source>
      <translation>{name} declara {expected} feições, mas só {found} podem ser lidas. Copie-o de novo, ou exporte-o para um novo arquivo e confira o resultado.</translation>
    </message>
    <message>
      <source>{name} announces {expected} lines of municipalities and segments but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} linhas de municípios e trechos, mas tem {found}. O arquivo está cortado ou danificado.</translation>
    </message>
    <message>
      <source>{name} announces {expected} nodes but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} nós, mas tem {found}. O arquivo está cortado ou danificado.</translation>
    </message>
    <message>
      <source>{name} came back empty. A .qgs project needs its _attachments.zip file beside it.</source>
      <translation>{name} voltou vazia. Um projeto .qgs precisa do arquivo _attachments.zip ao seu lado.</translation>
    </message>
    <message>
      <source>{name} cannot be changed. If its file is read-only, save the plan to a new file.</source>
      <translation>Não é possível alterar {name}. Se o arquivo for somente leitura, salve o plano em um novo arquivo.</translation>
    </message>
    <message>
      <source>{name} cannot be read. Repair its data source.</source>
      <translation>Não é possível ler {name}. Repare a fonte de dados.</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}</source>
      <translation>Não é possível ler {name}: {reason}</translation>
    </message>
    <message>
      <source>{name} could not be kept in the project: {reason}</source>
      <translation>Não foi possível guardar {name} no projeto: {reason}</translation>
    </message>
    <message>
      <source>{name} exists already. Replace it?</source>
      <translation>{name} já existe. Substituir?</translation>
    </message>
    <message>
      <source>{name} has "{value}" in both {state} and {other}. Use codes, or give the municipality layer a field "uf" with each state.</source>
      <translation>{name} tem "{value}" em {state} e em {other}. Use códigos ou acrescente à camada de municípios um campo "uf" com o estado de cada um.</translation>
    </message>
    <message>
      <source>{name} has OpenStreetMap's classes, but its roads often meet with no shared vertex, as after simplifying. So gaps and crossings are repaired as in any other layer. If you have the original, use it.</source>
      <translation>{name} tem as classes do OpenStreetMap, mas suas vias muitas vezes se encontram sem vértice em comum, como após uma simplificação. Por isso, lacunas e cruzamentos são reparados como em qualquer outra camada. Se tiver o original, use-o.</translation>
    </message>
    <message>
      <source>{name} has OpenStreetMap's classes, but no field osm_id to show that it came from there. So gaps and crossings are repaired as in any other layer.</source>
      <translation>{name} tem as classes do OpenStreetMap, mas não o campo osm_id, que mostraria essa origem. Por isso, lacunas e cruzamentos são reparados como em qualquer outra camada.</translation>
    </message>
    <message>
      <source>{name} has fewer than two municipalities.</source>
      <translation>{name} tem menos de dois municípios.</translation>
    </message>
    <message>
      <source>{name} has latitude and longitude swapped. They were read the other way round.</source>
      <translation>{name} tem latitude e longitude trocadas. Elas foram lidas na ordem inversa.</translation>
    </message>
    <message>
      <source>{name} has more features than the limit of {limit}. Filter it, or clip it to a region.</source>
      <translation>{name} tem mais feições do que o limite de {limit}. Aplique um filtro ou recorte uma região.</translation>
    </message>
    <message>
      <source>{name} has more than {limit} values, which is the limit for records. Give one year at a time, or add the hours into days.</source>
      <translation>{name} tem mais de {limit} valores, que é o limite para registros. Informe um ano de cada vez, ou some as horas em dias.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it in the layer's properties, or with --{role}-crs, such as EPSG:4674.</source>
      <translation>{name} não tem SRC. Defina-o nas propriedades da camada, ou com --{role}-crs, como EPSG:4674.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it in the layer's properties.</source>
      <translation>{name} não tem SRC. Defina-o nas propriedades da camada.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it with --{role}-crs, such as EPSG:4674.</source>
      <translation>{name} não tem SRC. Defina-o com --{role}-crs, por exemplo EPSG:4674.</translation>
    </message>
    <message>
      <source>{name} has no columns origin and destination. It is no matrix either, since its header names no known municipality. Rename the two columns.</source>
      <translation>{name} não tem as colunas origem e destino. Também não é uma matriz, pois o cabeçalho não traz nenhum município conhecido. Renomeie as duas colunas.</translation>
    </message>
    <message>
      <source>{name} has no features that are public roads, from motorway to living street. Its lines are: {kinds}.</source>
      <translation>{name} não tem feições que sejam vias públicas, de autoestrada a rua residencial. Suas linhas são: {kinds}.</translation>
    </message>
    <message>
      <source>{name} has no features to use. Check its filter and selection.</source>
      <translation>{name} não tem feições para usar. Confira o filtro e a seleção.</translation>
    </message>
    <message>
      <source>{name} has no field of volumes that is known by its name. Choose the volume field (--volume-field), or give records. Its fields are: {fields}.</source>
      <translation>{name} não tem um campo de volumes reconhecido pelo nome. Escolha o campo de volume (--volume-field), ou informe registros. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <source>{name} has no header row with the columns: {columns}.</source>
      <translation>{name} não tem cabeçalho com as colunas: {columns}.</translation>
    </message>
    <message>
      <source>{name} has no line with its numbers of nodes, segments and municipalities.</source>
      <translation>{name} não tem a linha com os totais de nós, trechos e municípios.</translation>
    </message>
    <message>
      <source>{name} has no lines. Run again, or open the saved plan.</source>
      <translation>{name} não tem linhas. Execute de novo ou abra o plano salvo.</translation>
    </message>
    <message>
      <source>{name} has no lines. The roads must be a line layer.</source>
      <translation>{name} não tem linhas. As rodovias devem ser uma camada de linhas.</translation>
    </message>
    <message>
      <source>{name} has no pair of two municipalities that are on the roads.</source>
      <translation>{name} não tem nenhum par de dois municípios ligados às rodovias.</translation>
    </message>
    <message>
      <source>{name} has no points or polygons to use as municipalities.</source>
      <translation>{name} não tem pontos nem polígonos para usar como municípios.</translation>
    </message>
    <message>
      <source>{name} has no points. Give the stations of the earlier plan.</source>
      <translation>{name} não tem pontos. Indique os postos do plano anterior.</translation>
    </message>
    <message>
      <source>{name} has no points. The counters must be a point layer.</source>
      <translation>{name} não tem pontos. Os contadores devem ser uma camada de pontos.</translation>
    </message>
    <message>
      <source>{name} has no row with a site, a date and a volume.</source>
      <translation>{name} não tem nenhuma linha com local, data e volume.</translation>
    </message>
    <message>
      <source>{name} has no stations to stay close to.</source>
      <translation>{name} não tem postos a preservar.</translation>
    </message>
    <message>
      <source>{name} has only the first features that its server sent. Download all of them.</source>
      <translation>{name} tem só as primeiras feições que o servidor enviou. Baixe todas.</translation>
    </message>
    <message>
      <source>{name} has several sheets that would do: {sheets}. Save the one that you want on its own.</source>
      <translation>{name} tem várias planilhas que serviriam: {sheets}. Salve em separado a que você quer.</translation>
    </message>
    <message>
      <source>{name} has the layers {layers}. Choose one with --{role}-layer.</source>
      <translation>{name} tem as camadas {layers}. Escolha uma com --{role}-layer.</translation>
    </message>
    <message>
      <source>{name} has two columns "{column}". Remove one.</source>
      <translation>{name} tem duas colunas "{column}". Remova uma.</translation>
    </message>
    <message>
      <source>{name} has weights, and a population field is set too. Use only one of them.</source>
      <translation>{name} tem pesos, e há também um campo de população definido. Use apenas um dos dois.</translation>
    </message>
    <message>
      <source>{name} has x and y, but no CRS. Name the columns longitude and latitude, or add it as a delimited text layer.</source>
      <translation>{name} tem x e y, mas não tem SRC. Chame as colunas de longitude e latitude ou adicione o arquivo como camada de texto delimitado.</translation>
    </message>
    <message>
      <source>{name} has {found} features, and the limit is {limit}. Filter it, or clip it to a region.</source>
      <translation>{name} tem {found} feições, e o limite é {limit}. Filtre a camada ou recorte-a para uma região.</translation>
    </message>
    <message>
      <source>{name} has {rows} rows with the same site and time as another row, but another volume. Name the column that tells them apart, with a record field: date, hour, direction or class=COLUMN.</source>
      <translation>{name} tem {rows} linhas com o mesmo local e horário de outra linha, mas com outro volume. Indique a coluna que as distingue nas colunas dos registros: date, hour, direction ou class=COLUNA.</translation>
    </message>
    <message>
      <source>{name} has {shapes} shapes but {rows} rows in its .dbf file. Copy all its files again.</source>
      <translation>{name} tem {shapes} geometrias, mas {rows} linhas no arquivo .dbf. Copie de novo todos os seus arquivos.</translation>
    </message>
    <message>
      <source>{name} holds no map layer.</source>
      <translation>{name} não contém camada de mapa.</translation>
    </message>
    <message>
      <source>{name} holds several layers of one name. Unpack it, and give one.</source>
      <translation>{name} contém várias camadas com o mesmo nome. Descompacte-o e indique uma.</translation>
    </message>
    <message>
      <source>{name} is a table, which is read whole. To filter it, make it a point layer first.</source>
      <translation>{name} é uma tabela, que é lida inteira. Para filtrá-la, transforme-a antes em camada de pontos.</translation>
    </message>
    <message>
      <source>{name} is an archive that is not read. Unpack it first.</source>
      <translation>{name} é um arquivo compactado que não pode ser lido. Descompacte-o antes.</translation>
    </message>
    <message>
      <source>{name} is attached to a road {km} km away.</source>
      <translation>{name} está ligado a uma rodovia a {km} km.</translation>
    </message>
    <message>
      <source>{name} is attached to the network {metres} m away, not to the stray road {stub} m away.</source>
      <translation>{name} está ligado à rede a {metres} m, e não à rodovia solta a {stub} m.</translation>
    </message>
    <message>
      <source>{name} is cut off or damaged. Copy it again.</source>
      <translation>{name} está cortado ou danificado. Copie-o de novo.</translation>
    </message>
    <message>
      <source>{name} is empty.</source>
      <translation>{name} está vazio.</translation>
    </message>
    <message>
      <source>{name} is in Overpass's own JSON. Download it as OSM XML or GeoJSON.</source>
      <translation>{name} está no JSON próprio do Overpass. Baixe-o como OSM XML ou GeoJSON.</translation>
    </message>
    <message>
      <source>{name} is in a format that is not read. Save it as XLSX or CSV.</source>
      <translation>{name} está em um formato que não é lido. Salve como XLSX ou CSV.</translation>
    </message>
    <message>
      <source>{name} is incomplete: its server says "{remark}". Download it again.</source>
      <translation>{name} está incompleto: o servidor informa "{remark}". Baixe-o de novo.</translation>
    </message>
    <message>
      <source>{name} is larger than the limit of {limit} MB. Save only the part that you need.</source>
      <translation>{name} passa do limite de {limit} MB. Salve apenas a parte de que você precisa.</translation>
    </message>
    <message>
      <source>{name} is left out: it has no position on the map.</source>
      <translation>{name} ficou de fora: não tem posição no mapa.</translation>
    </message>
    <message>
      <source>{name} is left out: the nearest road is {km} km away. Add the road that reaches it, raise the maximum distance, or mark its entrance.</source>
      <translation>{name} ficou de fora: a rodovia mais próxima está a {km} km. Acrescente a rodovia que chega lá, aumente a distância máxima ou marque o acesso.</translation>
    </message>
    <message>
      <source>{name} is not a plan saved by Traffic Counters, or it is damaged.</source>
      <translation>{name} não é um plano salvo pelo Traffic Counters, ou está danificado.</translation>
    </message>
    <message>
      <source>{name} lacks its .shx file. A shapefile needs its .shx, .dbf and .prj files beside it.</source>
      <translation>Falta o arquivo .shx de {name}. Um shapefile precisa dos arquivos .shx, .dbf e .prj ao seu lado.</translation>
    </message>
    <message>
      <source>{name} lacks the date of its rows, or a part of it. Name its column with the record field date=COLUMN, or name the columns of the year, the month and the day.</source>
      <translation>Falta em {name} a data das linhas, ou parte dela. Indique a coluna nas colunas dos registros, com date=COLUNA, ou indique as colunas do ano (year), do mês (month) e do dia (day).</translation>
    </message>
    <message>
      <source>{name} lies far from the roads, but would meet them with x and y swapped. Latitude and longitude are swapped in one of the layers.</source>
      <translation>{name} fica longe das rodovias, mas as encontraria com x e y trocados. A latitude e a longitude estão trocadas em uma das camadas.</translation>
    </message>
    <message>
      <source>{name} lies far from the roads: {km} km at the nearest. Check that both layers cover the same region, and that each has the right CRS.</source>
      <translation>{name} fica longe das rodovias: {km} km no ponto mais próximo. Confira se as duas camadas cobrem a mesma região e se cada uma tem o SRC certo.</translation>
    </message>
    <message>
      <source>{name} lies {km} km from the other roads. Check its CRS, which may name the wrong UTM zone.</source>
      <translation>{name} fica a {km} km das demais rodovias. Confira o SRC, que pode indicar o fuso UTM errado.</translation>
    </message>
    <message>
      <source>{name} needs columns for the site and the volume, or a column for each site under its name in the counts. Name the column with the record field {role}=COLUMN. Its columns are: {fields}.</source>
      <translation>{name} precisa de colunas para o local e o volume, ou de uma coluna para cada local, com o nome que ele tem nas contagens. Indique a coluna nas colunas dos registros: {role}=COLUNA. Suas colunas são: {fields}.</translation>
    </message>
    <message>
      <source>{name} seems shifted by about {metres} m: {ends} road ends miss the other roads alike. Its CRS may name the wrong datum, such as SIRGAS 2000 for SAD69. Set the right one, or junctions may be missed.</source>
      <translation>{name} parece ter um deslocamento de cerca de {metres} m: {ends} pontas de rodovia erram as demais do mesmo modo. O SRC pode indicar o datum errado, como SIRGAS 2000 em vez de SAD69. Defina o correto, ou interseções podem se perder.</translation>
    </message>
    <message>
      <source>{name} was saved by a newer Traffic Counters. Update the plugin to open it.</source>
      <translation>{name} foi salvo por um Traffic Counters mais novo. Atualize o complemento para abri-lo.</translation>
    </message>
    <message>
      <source>{name} {least} or later (it has {version})</source>
      <translation>{name} {least} ou mais novo (ele tem {version})</translation>
    </message>
    <message>
      <source>{name}, copy</source>
      <translation>{name}, cópia</translation>
    </message>
    <message>
      <source>{name}, line {row} is cut off or damaged.</source>
      <translation>{name}, linha {row}: está cortada ou danificada.</translation>
    </message>
    <message>
      <source>{name}, row {row} has more cells than the header. Put quotes around values that hold the separator, such as decimal commas.</source>
      <translation>{name}, linha {row}: há mais células que no cabeçalho. Ponha entre aspas os valores que contêm o separador, como os de vírgula decimal.</translation>
    </message>
    <message>
      <source>{name}, row {row} opens a quote that it does not close.</source>
      <translation>{name}, linha {row}: há aspas abertas que não se fecham.</translation>
    </message>
    <message>
      <source>{name}, row {row} says "{word}" and gives {total}, but the other rows of that pair add up to {parts}. Keep only the totals, or only the other rows.</source>
      <translation>{name}, linha {row} diz "{word}" e informa {total}, mas as outras linhas desse par somam {parts}. Mantenha só os totais ou só as outras linhas.</translation>
    </message>
    <message>
      <source>{name}, row {row}: "{column}"</source>
      <translation>{name}, linha {row}: "{column}"</translation>
    </message>
    <message>
      <source>{name}, row {row}: month {month} of {year} has no day {day}.</source>
      <translation>{name}, linha {row}: o mês {month} de {year} não tem dia {day}.</translation>
    </message>
    <message>
      <source>{name}, row {row}: {column} is "{value}". Write it in decimal degrees, such as -9.6658.</source>
      <translation>{name}, linha {row}: {column} é "{value}". Escreva em graus decimais, como -9,6658.</translation>
    </message>
    <message>
      <source>{name}, row {row}: {column} is not a shape in WKT.</source>
      <translation>{name}, linha {row}: {column} não é uma geometria em WKT.</translation>
    </message>
    <message>
      <source>{name}: item {number} of its features is not a feature.</source>
      <translation>{name}: o item {number} da lista de feições não é uma feição.</translation>
    </message>
    <message>
      <source>{name}: lines left out as paths or lanes ({kinds}): {lines}. If they are public roads, rename the field that has these classes.</source>
      <translation>{name}: linhas ignoradas por serem trilhas ou caminhos ({kinds}): {lines}. Se forem vias públicas, renomeie o campo que tem essas classes.</translation>
    </message>
    <message>
      <source>{name}: roads left out as closed to traffic: {lines} (features {ids}).</source>
      <translation>{name}: rodovias ignoradas por estarem fechadas ao tráfego: {lines} (feições {ids}).</translation>
    </message>
    <message>
      <source>{name}: rows of totals were left out: {rows}.</source>
      <translation>{name}: linhas de totais foram descartadas: {rows}.</translation>
    </message>
    <message>
      <source>{name}: rows with no site or no date were left out: {rows}.</source>
      <translation>{name}: linhas sem local ou sem data foram descartadas: {rows}.</translation>
    </message>
    <message>
      <source>{name}: the geometry of feature {number} cannot be read.</source>
      <translation>{name}: não é possível ler a geometria da feição {number}.</translation>
    </message>
    <message>
      <source>{pairs} pairs have no route</source>
      <translation>{pairs} pares não têm rota</translation>
    </message>
    <message>
      <source>{path} could not be written: the disk is full, or the file is too large for it. Free some space, or choose another folder.</source>
      <translation>Não foi possível gravar {path}: o disco está cheio, ou o arquivo é grande demais para ele. Libere espaço ou escolha outra pasta.</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. Check the disk, or try another folder.</source>
      <translation>Não foi possível gravar {path}: {reason}. Verifique o disco ou tente outra pasta.</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. If another program has it open, close it there.</source>
      <translation>Não foi possível gravar {path}: {reason}. Se outro programa estiver com ele aberto, feche-o lá.</translation>
    </message>
    <message>
      <source>{path} is a folder. Give the name of a file.</source>
      <translation>{path} é uma pasta. Informe o nome de um arquivo.</translation>
    </message>
    <message>
      <source>{path} is an input or is open in QGIS. Choose another name.</source>
      <translation>{path} é uma entrada ou está aberto no QGIS. Escolha outro nome.</translation>
    </message>
    <message>
      <source>{path} is open in QGIS or another program. Close it there first.</source>
      <translation>{path} está aberto no QGIS ou em outro programa. Feche-o lá primeiro.</translation>
    </message>
    <message>
      <source>{path} is read-only. Choose another name, or allow writing to it.</source>
      <translation>{path} é somente leitura. Escolha outro nome ou permita a gravação nele.</translation>
    </message>
    <message>
      <source>{path} may be an input. Choose another name, or pass overwrite=True.</source>
      <translation>{path} pode ser um dado de entrada. Escolha outro nome ou passe overwrite=True.</translation>
    </message>
    <message>
      <source>{place} is "{value}", where the mark could mean thousands or decimals. Write it without thousands marks, or with another number of decimals.</source>
      <translation>{place} é "{value}", em que o sinal pode indicar milhares ou decimais. Escreva sem separador de milhares ou com outro número de casas decimais.</translation>
    </message>
    <message>
      <source>{place} is "{value}".</source>
      <translation>{place} é "{value}".</translation>
    </message>
    <message>
      <source>{place} is "{value}". Give it a number, or leave it empty.</source>
      <translation>{place} é "{value}". Informe um número, ou deixe vazio.</translation>
    </message>
    <message>
      <source>{place} is "{value}". Write the year like 2024.</source>
      <translation>{place} é "{value}". Escreva o ano como 2024.</translation>
    </message>
    <message>
      <source>{place}: connect needs a line from one road or town to another.</source>
      <translation>{place}: connect exige uma linha de uma rodovia ou cidade até outra.</translation>
    </message>
    <message>
      <source>{place}: the action is "{action}". It must be one of: {actions}.</source>
      <translation>{place}: a ação é "{action}". Ela deve ser uma destas: {actions}.</translation>
    </message>
    <message>
      <source>{place}: the coordinates do not fit the layer's CRS.</source>
      <translation>{place}: as coordenadas não condizem com o SRC da camada.</translation>
    </message>
    <message>
      <source>{place}: {action} needs a point.</source>
      <translation>{place}: {action} exige um ponto.</translation>
    </message>
    <message>
      <source>{plan}, but {pairs}: counters may be missing.</source>
      <translation>{plan}, mas {pairs}: podem faltar contadores.</translation>
    </message>
    <message>
      <source>{plan}: the best plan found, with no proof that it is the best possible.</source>
      <translation>{plan}: o melhor plano encontrado, sem prova de que seja o melhor possível.</translation>
    </message>
    <message>
      <source>{plan}; any plan needs at least {bound} (a gap of {gap}%).</source>
      <translation>{plan}; qualquer plano precisa de pelo menos {bound} (diferença de {gap}%).</translation>
    </message>
    <message>
      <source>{plan}; no cheaper plan exists (proven optimal).</source>
      <translation>{plan}; não existe plano mais barato (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan with fewer exists (proven optimal).</source>
      <translation>{plan}; não existe plano com menos (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget can see more than {bound}.</source>
      <translation>{plan}; nenhum plano dentro do orçamento pode observar mais de {bound}.</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget covers more (proven optimal).</source>
      <translation>{plan}; nenhum plano dentro do orçamento cobre mais (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget sees more (proven optimal).</source>
      <translation>{plan}; nenhum plano dentro do orçamento observa mais (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{road} ends {km} km from {name}, and is treated as an entrance to it.</source>
      <translation>{road} termina a {km} km de {name} e é tratada como acesso à cidade.</translation>
    </message>
    <message>
      <source>{road} ends {km} km from {name}, and points at it, but is too far away to be treated as an entrance. If it does lead there, a counter is missing.</source>
      <translation>{road} termina a {km} km de {name} e aponta para a cidade, mas está longe demais para ser tratada como acesso. Se chega lá, falta um contador.</translation>
    </message>
    <message>
      <source>{road} ends {metres} m from {other}.</source>
      <translation>{road} termina a {metres} m de {other}.</translation>
    </message>
    <message>
      <source>{road} has a km {km} in several positions. Use coordinates.</source>
      <translation>{road} tem um km {km} em várias posições. Use coordenadas.</translation>
    </message>
    <message>
      <source>{road} has a km {km} in several states ({states}). Add a column with the state.</source>
      <translation>{road} tem um km {km} em vários estados ({states}). Acrescente uma coluna com a UF.</translation>
    </message>
    <message>
      <source>{road} has a vertex with no valid position, which is skipped. Redraw it.</source>
      <translation>{road} tem um vértice sem posição válida, que foi ignorado. Redesenhe-a.</translation>
    </message>
    <message>
      <source>{road} has a vertex {km} km off its course, which is skipped. Move it back onto the road.</source>
      <translation>{road} tem um vértice a {km} km do seu traçado, que foi ignorado. Mova-o de volta para a rodovia.</translation>
    </message>
    <message>
      <source>{road} has a vertex {km} km off its course. If it is misplaced, move it.</source>
      <translation>{road} tem um vértice a {km} km do seu traçado. Se estiver fora do lugar, mova-o.</translation>
    </message>
    <message>
      <source>{road} has no km {km} in the road layer. Its nearest mark is km {nearest}.</source>
      <translation>{road} não tem km {km} na camada de rodovias. O marco mais próximo é o km {nearest}.</translation>
    </message>
    <message>
      <source>{road} has no valid line, so it was not used.</source>
      <translation>{road} não tem linha válida e por isso não foi usada.</translation>
    </message>
    <message>
      <source>{road} missed {other} by {metres} m. They are now connected.</source>
      <translation>{road} parava a {metres} m de {other}. As duas foram ligadas.</translation>
    </message>
    <message>
      <source>{road} repeats {other} for {metres} m. That stretch is used once.</source>
      <translation>{road} repete {other} por {metres} m. Esse trecho é usado uma só vez.</translation>
    </message>
    <message>
      <source>{road}, km {start} to {end}</source>
      <translation>{road}, km {start} a {end}</translation>
    </message>
    <message>
      <source>{share} of modelled trips</source>
      <translation>{share} das viagens modeladas</translation>
    </message>
    <message>
      <source>{share} of modelled trips (with all municipalities weighing the same)</source>
      <translation>{share} das viagens modeladas (com o mesmo peso para todos os municípios)</translation>
    </message>
    <message>
      <source>{share} of the road length is unlike the counted roads, so these errors are too low for it. Over all roads, a typical range runs from {low} to {high} times the estimate.</source>
      <translation>{share} da extensão é diferente das rodovias contadas, e ali os erros são maiores que esses. Em toda a rede, uma faixa típica vai de {low} a {high} vezes a estimativa.</translation>
    </message>
    <message>
      <source>{share} of the trips of your table</source>
      <translation>{share} das viagens da sua tabela</translation>
    </message>
    <message>
      <source>{share} of them start or end at a municipality with no road near.</source>
      <translation>{share} delas começam ou terminam em um município sem rodovia próxima.</translation>
    </message>
    <message>
      <source>{site} counts only one direction of a two-way road, so the road is treated as having no counter. If it counts both, write that in its direction field.</source>
      <translation>{site} conta só um sentido de uma rodovia de mão dupla, e por isso a rodovia é tratada como sem contador. Se ele conta os dois, escreva isso no campo do sentido.</translation>
    </message>
    <message>
      <source>{site} has no position, so it is not used.</source>
      <translation>{site} não tem posição, e por isso não é usado.</translation>
    </message>
    <message>
      <source>{site} is out of service ({reason}), so it is not used.</source>
      <translation>{site} está fora de operação ({reason}), e por isso não é usado.</translation>
    </message>
    <message>
      <source>{site} matches no road, so it is not used.</source>
      <translation>{site} não corresponde a nenhuma rodovia, e por isso não é usado.</translation>
    </message>
    <message>
      <source>{site} may be on the wrong road.</source>
      <translation>{site} pode estar na rodovia errada.</translation>
    </message>
    <message>
      <source>{site}: this candidate is not used, as its road is forbidden.</source>
      <translation>{site}: este candidato não é usado, pois sua rodovia é proibida.</translation>
    </message>
    <message>
      <source>{site}: this candidate is not used, as its segment has a counter.</source>
      <translation>{site}: este candidato não é usado, pois seu segmento já tem um contador.</translation>
    </message>
    <message>
      <source>{volume} cannot be a number of vehicles a day, so it is not used.</source>
      <translation>{volume} não pode ser um número de veículos por dia, e por isso não é usado.</translation>
    </message>
    <message>
      <source>{year}-{month}-{day}</source>
      <translation>{day}/{month}/{year}</translation>
    </message>
  </context>
</TS>
