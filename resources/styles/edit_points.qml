<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="edit_points">
      <rule key="edit_points-0" symbol="0" label="Not here" filter="action = 'forbid'"/>
      <rule key="edit_points-1" symbol="1" label="Keep this one" filter="action = 'keep'"/>
      <rule key="edit_points-2" symbol="2" label="Don't connect these" filter="action = 'disconnect'"/>
      <rule key="edit_points-3" symbol="3" label="This road enters that town" filter="action = 'entrance'"/>
      <rule key="edit_points-4" symbol="4" label="Correction that matched nothing" filter="status = 'unmatched'"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="0,0,0,0"/>
            <Option name="size" type="QString" value="5.5"/>
            <Option name="outline_color" type="QString" value="200,0,0,255"/>
            <Option name="outline_width" type="QString" value="0.7"/>
          </Option>
        </layer>
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="line"/>
            <Option name="color" type="QString" value="200,0,0,255"/>
            <Option name="size" type="QString" value="5.5"/>
            <Option name="outline_color" type="QString" value="200,0,0,255"/>
            <Option name="outline_width" type="QString" value="0.7"/>
            <Option name="angle" type="QString" value="45"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="square"/>
            <Option name="color" type="QString" value="0,0,0,0"/>
            <Option name="size" type="QString" value="5"/>
            <Option name="outline_color" type="QString" value="0,158,115,255"/>
            <Option name="outline_width" type="QString" value="0.7"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="cross2"/>
            <Option name="color" type="QString" value="255,255,255,255"/>
            <Option name="size" type="QString" value="4"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="1.4"/>
          </Option>
        </layer>
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="cross2"/>
            <Option name="color" type="QString" value="200,0,0,255"/>
            <Option name="size" type="QString" value="4"/>
            <Option name="outline_color" type="QString" value="200,0,0,255"/>
            <Option name="outline_width" type="QString" value="0.8"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="pentagon"/>
            <Option name="color" type="QString" value="123,92,196,255"/>
            <Option name="size" type="QString" value="4"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="0.4"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="240,228,66,170"/>
            <Option name="size" type="QString" value="8.5"/>
            <Option name="outline_color" type="QString" value="30,30,30,255"/>
            <Option name="outline_width" type="QString" value="0.2"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="town" isExpression="0" allowHtml="0" fontSize="8" fontSizeUnit="Point" fontWeight="75" namedStyle="Bold" forcedBold="1" textColor="123,92,196,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="6" dist="0.2" distUnits="MM" offsetType="1" priority="7" placementFlags="2"/>
      <rendering drawLabels="1" obstacle="1" scaleVisibility="1" scaleMin="1" scaleMax="1000000"/>
    </settings>
  </labeling>
</qgis>
