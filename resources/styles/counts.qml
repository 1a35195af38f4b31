<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="counts">
      <rule key="counts-0" symbol="0" label="Count used" filter="status = 'used'"/>
      <rule key="counts-1" symbol="1" label="Doubtful count" filter="status = 'doubtful'"/>
      <rule key="counts-2" symbol="2" label="Count not used" filter="status NOT IN ('used', 'doubtful')"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="255,214,120,255"/>
            <Option name="size" type="QString" value="2.2"/>
            <Option name="outline_color" type="QString" value="90,55,0,255"/>
            <Option name="outline_width" type="QString" value="0.3"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option name="properties" type="Map">
                <Option name="size" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="2.2 * coalesce(scale_linear(@map_scale, 1000000, 9000000, 1, 0.5), 1)"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
              </Option>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="2">
          <Option type="Map">
            <Option name="name" type="QString" value="triangle"/>
            <Option name="color" type="QString" value="204,30,40,255"/>
            <Option name="size" type="QString" value="3.8"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="0.3"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option name="properties" type="Map">
                <Option name="size" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="3.8 * coalesce(scale_linear(@map_scale, 1000000, 9000000, 1, 0.5), 1)"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
              </Option>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option name="name" type="QString" value="cross2"/>
            <Option name="color" type="QString" value="90,90,90,255"/>
            <Option name="size" type="QString" value="2.8"/>
            <Option name="outline_color" type="QString" value="90,90,90,255"/>
            <Option name="outline_width" type="QString" value="0.6"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option name="properties" type="Map">
                <Option name="size" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="2.8 * coalesce(scale_linear(@map_scale, 1000000, 9000000, 1, 0.5), 1)"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
              </Option>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="concat(site, if(@map_scale &gt; 250000, NULL, ': ' || if(basis IN ('given', 'permanent'), format_number(volume, 0), '≈ ' || format_number(round(volume, 1 - floor(log10(max(volume, 10)))), 0))))" isExpression="1" allowHtml="0" fontSize="7" fontSizeUnit="Point" fontWeight="-1" textColor="120,70,0,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="6" dist="0.3" distUnits="MM" offsetType="1" priority="6" placementFlags="2"/>
      <rendering drawLabels="1" scaleVisibility="1" scaleMin="1" scaleMax="450000" obstacle="1"/>
    </settings>
  </labeling>
</qgis>
