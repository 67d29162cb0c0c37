@echo off
rem Runs stockscope from the folder that its archive was unpacked into.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"

rem Java has had this option since version 17, and an older one refuses it.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo stockscope: Java is missing or too old. Install Java 17 or later, such as Temurin, and point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem Java refuses two collectors, so the user's choice takes the place of ours. A file of options may hold one too.
set "COLLECTOR=-XX:+UseSerialGC"
set "GIVEN=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %STOCKSCOPE_JAVA_OPTS% -"
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:VMOptionsFile=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:@=%"=="%GIVEN%" set "COLLECTOR="

rem The program writes UTF-8, so the console reads that until it ends.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul <nul
"%JAVA%" %COLLECTOR% -XX:-UsePerfData -Xlog:disable %STOCKSCOPE_JAVA_OPTS% -cp "%ROOT%\lib\*" org.stockscope.app.Main %*
set "CODE=%errorlevel%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %CODE%
