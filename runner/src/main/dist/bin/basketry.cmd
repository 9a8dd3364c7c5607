@echo off
rem Runs Basketry. JAVA_HOME picks the JDK, and BASKETRY_OPTS adds options for it, such as -Xmx512m.
setlocal
set "BASKETRY_DIR=%~dp0.."
set "BASKETRY_JAVA=java.exe"
if defined JAVA_HOME goto home
where /q java.exe && goto run
goto missing

:home
set "JAVA_HOME=%JAVA_HOME:"=%"
set "BASKETRY_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%BASKETRY_JAVA%" goto run

:missing
echo basketry: Java 17 or later is needed, and "%BASKETRY_JAVA%" was not found. 1>&2
exit /b 1

:run
rem Java refuses two collectors, so ours gives way to the user's.
rem Options may hold quotes and pipes, so they are gathered by delayed expansion and searched without their quotes.
setlocal EnableDelayedExpansion
set "BASKETRY_GIVEN=- !BASKETRY_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
endlocal & set "BASKETRY_GIVEN=%BASKETRY_GIVEN:"=%"
set "BASKETRY_GC=-XX:+UseParallelGC"
if not "%BASKETRY_GIVEN:+UseG1GC=%"=="%BASKETRY_GIVEN%" set "BASKETRY_GC="
if not "%BASKETRY_GIVEN:+UseSerialGC=%"=="%BASKETRY_GIVEN%" set "BASKETRY_GC="
if not "%BASKETRY_GIVEN:+UseZGC=%"=="%BASKETRY_GIVEN%" set "BASKETRY_GC="
if not "%BASKETRY_GIVEN:+UseShenandoahGC=%"=="%BASKETRY_GIVEN%" set "BASKETRY_GC="
if not "%BASKETRY_GIVEN:+UseEpsilonGC=%"=="%BASKETRY_GIVEN%" set "BASKETRY_GC="
"%BASKETRY_JAVA%" %BASKETRY_GC% %BASKETRY_OPTS% "-Dbasketry.plugins=%BASKETRY_DIR%\plugins" --module-path "%BASKETRY_DIR%\lib" --add-modules java.se --module dev.basketry.runner/dev.basketry.runner.Main %*
exit /b %ERRORLEVEL%
