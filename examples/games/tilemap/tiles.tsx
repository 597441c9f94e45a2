<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="tiles" tilewidth="16" tileheight="16" tilecount="48" columns="8">
 <image source="tiles.png" width="128" height="96"/>
 <tile id="7" type="land"/>
 <tile id="11" type="land"/>
 <tile id="13" type="land"/>
 <tile id="14" type="land"/>
 <tile id="15" type="land"/>
 <tile id="32">
  <animation>
   <frame tileid="32" duration="300"/>
   <frame tileid="33" duration="300"/>
   <frame tileid="34" duration="300"/>
   <frame tileid="35" duration="300"/>
  </animation>
 </tile>
 <tile id="36">
  <animation>
   <frame tileid="36" duration="140"/>
   <frame tileid="37" duration="140"/>
   <frame tileid="38" duration="140"/>
   <frame tileid="39" duration="140"/>
  </animation>
 </tile>
 <tile id="40" type="bush"/>
 <tile id="41" type="rock"/>
 <tile id="45">
  <animation>
   <frame tileid="45" duration="130"/>
   <frame tileid="46" duration="130"/>
  </animation>
 </tile>
</tileset>
