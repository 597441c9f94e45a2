@echo off
rem Builds Rille if anything is missing or stale, then runs it.
setlocal
set "RILLE_HOME=%~dp0."
set "OUT=%~dp0module-lua\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%OUT%\rille.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RILLE_HOME; $built = (Get-Item -LiteralPath ($env:OUT + '\rille.jar')).LastWriteTime; exit @(@(Get-Item pom.xml, */pom.xml, module-lua/*/pom.xml) + @(Get-ChildItem -Recurse assets, loader/src/main, runtime/src/main, module-lua/*/src/main) | Where-Object LastWriteTime -gt $built).Count"
if not errorlevel 1 goto run

:build
echo Building Rille. The first build also downloads its libraries. 1>&2
if exist "%OUT%\rille.jar" del "%OUT%\rille.jar"
call mvn -B -q -f "%RILLE_HOME%\pom.xml" -Dlauncher -pl module-lua -am package 1>&2
if errorlevel 1 exit /b 1
rem Rille also runs without what this writes.
"%JAVA%" -cp "%OUT%\rille.jar" dev.rille.lua.internal.pack.PrepareLauncher "%OUT%\rille.jar" >nul 2>&1

:run
set "OPTIONS=%~dp0module-lua\cli\src\main\resources\dev\rille\lua\internal\pack"
set MEMORY="@%OPTIONS%\memory.options"
rem Options of the user's that ours would clash with, or would override, take their place.
set RILLE_JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[^ ]*GC" /c:"-Xm[ns]" /c:"-Xmx[0-9]*[mM]" >nul && set "MEMORY="
set JAVA_TOOL_OPTIONS 2>nul | findstr /r /c:"-XX:+Use[^ ]*GC" /c:"-Xm[nsx]" >nul && set "MEMORY="
set "ARCHIVE="
if exist "%OUT%\classes.jsa" set ARCHIVE="-XX:SharedArchiveFile=%OUT%\classes.jsa"
"%JAVA%" "@%OPTIONS%\jvm.options" %ARCHIVE% %MEMORY% %RILLE_JAVA_OPTS% "-Drille.home=%RILLE_HOME%" "-Drille.natives=%OUT%\natives" -jar "%OUT%\rille.jar" %*
exit /b %errorlevel%
